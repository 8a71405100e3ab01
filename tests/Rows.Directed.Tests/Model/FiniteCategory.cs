namespace Rows.Directed.Tests.Model;

/// <summary>
/// An arrow of a concrete category: a function between two small sets, written as the digits of its values.
/// </summary>
internal sealed record Morphism(int Source, int Target, string Values)
{
    public Morphism Then(Morphism next) => Target == next.Source
        ? new(Source, next.Target, string.Concat(Values.Select(value => next.Values[value - '0'])))
        : throw new InvalidOperationException($"{this} does not end where {next} starts.");

    public override string ToString() => $"{Source}>{Target}:{Values}";
}

/// <summary>A finite category of finite sets, so that its laws hold by construction.</summary>
internal sealed class FiniteCategory
{
    private readonly int[] _sizes;

    private FiniteCategory(int[] sizes, params Morphism[] generators)
    {
        _sizes = sizes;
        Arrows = [.. Objects.Select(Identity), .. generators];
    }

    /// <summary>Two objects and one arrow between them: a preorder, and no groupoid.</summary>
    public static FiniteCategory Interval { get; } = new([1, 1], new Morphism(0, 1, "0"));

    /// <summary>The group of order two: a groupoid, and no preorder.</summary>
    public static FiniteCategory Swap { get; } = new([2], new Morphism(0, 0, "10"));

    /// <summary>Two arrows side by side: neither a preorder nor a groupoid.</summary>
    public static FiniteCategory Parallel { get; } = new([1, 2], new(0, 1, "0"), new(0, 1, "1"));

    /// <summary>A monoid of two constant maps, in which the order of composition matters.</summary>
    public static FiniteCategory Constants { get; } = new([2], new(0, 0, "00"), new(0, 0, "11"));

    public static ImmutableArray<FiniteCategory> All { get; } = [Interval, Swap, Parallel, Constants];

    public IEnumerable<int> Objects => Enumerable.Range(0, _sizes.Length);

    public ImmutableArray<Morphism> Arrows { get; }

    public Morphism Identity(int item) => new(item, item, "0123456789"[.._sizes[item]]);

    public IEnumerable<Morphism> Hom(int source, int target) =>
        Arrows.Where(arrow => arrow.Source == source && arrow.Target == target);
}
