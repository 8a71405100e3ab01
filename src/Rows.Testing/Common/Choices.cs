namespace Rows.Testing;

/// <summary>
/// Where a generator gets its decisions: at random, or from an earlier run that the shrinker has simplified.
/// A generator must depend on nothing else, must end on any choices, and should list its simplest option first.
/// </summary>
internal sealed class Choices
{
    private readonly Random? _random;
    private Frame _frame;

    public Choices(int seed, int size) => (_random, _frame, Size) = (new Random(seed), new(ChoiceTree.Empty), size);

    public Choices(ChoiceTree script, int size) => (_frame, Size) = (new(script), size);

    /// <summary>FsCheck's size, which grows from 1 to 100 in a usual run.</summary>
    public int Size { get; }

    public ChoiceTree Made => _frame.ToTree();

    /// <summary>A number from 0 to <c>count - 1</c>.</summary>
    public int Below(int count) => Record(_random?.Next(count) ?? Math.Min(_frame.Next, count - 1));

    public int Between(int least, int most) => least + Below(most - least + 1);

    /// <summary>True once in so many times. It shrinks to false.</summary>
    public bool OneIn(int times) => Weighted(times - 1, 1) == 1;

    public T OneOf<T>(params IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>The place of one of the weights. A place of weight 0 is never chosen.</summary>
    public int Weighted(params ReadOnlySpan<int> weights)
    {
        if (_random is null)
        {
            var wanted = _frame.Next;
            var last = weights[..Math.Min(wanted + 1, weights.Length)].LastIndexOfAnyExcept(0);
            return RecordPlace(last >= 0 ? last : weights.IndexOfAnyExcept(0), weights);
        }

        var total = 0;
        foreach (var weight in weights)
        {
            total += weight;
        }

        var place = 0;
        for (var rest = _random.Next(total); rest >= weights[place]; place++)
        {
            rest -= weights[place];
        }

        return RecordPlace(place, weights);
    }

    /// <summary>Runs one of the options as a <see cref="Nested"/> part. Weight 0 rules an option out.</summary>
    public T Pick<T>(params (int Weight, Func<T> Draw)[] options) =>
        Nested(() => options[Weighted(Array.ConvertAll(options, option => option.Weight))].Draw());

    /// <summary>Draws a part that the shrinker may reset, or replace by a part of itself, as a whole.</summary>
    public T Nested<T>(Func<T> draw)
    {
        var outer = _frame;
        _frame = new Frame(outer.NextChild);
        var value = draw();
        outer.Children.Add(_frame.ToTree());
        _frame = outer;
        return value;
    }

    /// <summary>A list, from which the shrinker may drop any item.</summary>
    public ImmutableArray<T> Many<T>(int least, int most, Func<T> draw) =>
        Nested(() => Enumerable.Range(0, Between(least, most)).Select(_ => Nested(draw)).ToImmutableArray());

    /// <summary>A permutation. It shrinks to the given order.</summary>
    public ImmutableArray<T> Shuffle<T>(IEnumerable<T> items) => Nested(() =>
    {
        var shuffled = items.ToArray();
        for (var i = 0; i < shuffled.Length - 1; i++)
        {
            var j = Between(i, shuffled.Length - 1);
            (shuffled[i], shuffled[j]) = (shuffled[j], shuffled[i]);
        }

        return shuffled.ToImmutableArray();
    });

    // The first place that can be chosen counts as 0, so that a replay is never heavier than its script.
    private int RecordPlace(int place, ReadOnlySpan<int> weights)
    {
        Record(place == weights.IndexOfAnyExcept(0) ? 0 : place);
        return place;
    }

    private int Record(int pick)
    {
        _frame.Picks.Add(pick);
        return pick;
    }

    private sealed class Frame(ChoiceTree script)
    {
        public List<int> Picks { get; } = [];

        public List<ChoiceTree> Children { get; } = [];

        public int Next => Picks.Count < script.Picks.Length ? script.Picks[Picks.Count] : 0;

        public ChoiceTree NextChild =>
            Children.Count < script.Children.Length ? script.Children[Children.Count] : ChoiceTree.Empty;

        public ChoiceTree ToTree() => new([.. Picks], [.. Children]);
    }
}
