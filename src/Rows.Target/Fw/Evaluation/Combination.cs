namespace Rows.Target.FwEvaluation;

/// <summary>
/// Compact evidence for A ⊙ B ~ C. As a tuple, it is the concatenation, the branching and the two containments of its
/// expansion.
/// </summary>
internal sealed class Combination : Product
{
    private readonly Containment _left;
    private readonly Containment _right;

    // For each place of the whole, which of the fields of A then B is there; null if C is simply A then B.
    private readonly int[]? _sources;

    private Combination(Containment left, Containment right, int[]? sources)
    {
        _left = left;
        _right = right;
        _sources = sources;
    }

    public override int Count => 4;

    public override Value this[int index] => Value.Of(index switch
    {
        0 => new Concatenation(this),
        1 => new Branching(this),
        2 => _left,
        _ => (HeapValue)_right,
    });

    /// <summary>The evidence that one list and then another make the whole, in constant space.</summary>
    public static Combination Adjacent(int left, int right) =>
        new(Containment.Range(0, left), Containment.Range(left, right), sources: null);

    /// <summary>
    /// The evidence for a bijection, whose first <paramref name="left"/> places are those of the left list.
    /// </summary>
    public static Combination Of(int left, ReadOnlySpan<int> places)
    {
        if (Containment.Of(places).IsRange)
        {
            return Adjacent(left, places.Length - left);
        }

        var sources = new int[places.Length];
        for (var field = 0; field < places.Length; field++)
        {
            sources[places[field]] = field;
        }

        return new Combination(Containment.Of(places[..left]), Containment.Of(places[left..]), sources);
    }

    private int SourceOf(int place) => _sources is null ? place : _sources[place];

    private sealed class Concatenation(Combination evidence) : Function(2)
    {
        public override Value Invoke(Machine machine)
        {
            var (left, right, split) = (machine[1], machine[2], evidence._left.Fields);
            if (evidence._sources is null && GrowingRecord.Extend(left, right, machine) is { } extended)
            {
                return extended;
            }

            var fields = new Value[split + evidence._right.Fields];
            for (var place = 0; place < fields.Length; place++)
            {
                var source = evidence.SourceOf(place);
                fields[place] = source < split ? left[source] : right[source - split];
            }

            return machine.Made(Value.Tuple(fields), fields.Length);
        }
    }

    private sealed class Branching(Combination evidence) : Function(3)
    {
        public override Value Invoke(Machine machine)
        {
            var (variant, split) = (machine[3], evidence._left.Fields);
            var source = evidence.SourceOf(variant.Tag);
            return source < split
                ? machine.TailApply(machine[1], variant.Retag(source))
                : machine.TailApply(machine[2], variant.Retag(source - split));
        }
    }
}
