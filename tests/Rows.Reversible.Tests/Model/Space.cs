using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests.Model;

/// <summary>A finite type, whose values are the numbers below <see cref="Count"/> in the source's order.</summary>
internal abstract record Space(int Count)
{
    public static Space Single { get; } = new One();

    public static Space Bit { get; } = new Sum(Single, Single);

    public ReversibleType Written => this switch
    {
        One => UnitType,
        None => Rec("X", x => x),
        Sum(var left, var right) => Sum(left.Written, right.Written),
        Product(var left, var right) => Product(left.Written, right.Written),
        Function(var from, var to) => Arrow(from.Written, to.Written),
        Folded(var body) => Rec("X", _ => body.Written),
        _ => throw new InvalidOperationException(),
    };

    public IEnumerable<int> Values => Enumerable.Range(0, Count);

    public ReversibleTerm ValueAt(int index) => this switch
    {
        One => Unit,
        Sum(var left, var right) =>
            index < left.Count ? Inl(left.ValueAt(index)) : Inr(right.ValueAt(index - left.Count)),
        Product(var left, var right) => Pair(left.ValueAt(index / right.Count), right.ValueAt(index % right.Count)),
        Function(var from, var to) => from.ValueAt(index / to.Count).To(to.ValueAt(index % to.Count)),
        Folded(var body) => Fold(Written, body.ValueAt(index)),
        _ => throw new InvalidOperationException(),
    };

    public int IndexOf(ReversibleTerm value) => Values.Single(index => ValueAt(index).AlphaEquals(value));

    internal sealed record One() : Space(1);

    /// <summary><c>rec X. X</c></summary>
    internal sealed record None() : Space(0);

    internal sealed record Sum(Space Left, Space Right) : Space(Left.Count + Right.Count);

    internal sealed record Product(Space Left, Space Right) : Space(Left.Count * Right.Count);

    internal sealed record Function(Space From, Space To) : Space(From.Count * To.Count);

    /// <summary><c>rec X. T</c>, where <c>T</c> does not mention <c>X</c>.</summary>
    internal sealed record Folded(Space Body) : Space(Body.Count);
}
