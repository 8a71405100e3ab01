namespace Rows.Directed;

/// <summary>One end of a wire: a category variable at one variance.</summary>
public readonly record struct WireEnd(string Name, Variance Variance)
{
    internal static Comparer<WireEnd> Order { get; } = Comparer<WireEnd>.Create(
        (a, b) => string.CompareOrdinal(a.Name, b.Name) is not 0 and var order ? order : a.Variance - b.Variance);

    /// <summary>The other end of the same wire.</summary>
    public WireEnd Flip() => this with { Variance = Variance.Flip() };

    /// <summary><c>x+</c> or <c>x-</c>.</summary>
    public override string ToString() => Name + Variance.Sign();
}
