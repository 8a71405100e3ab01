namespace Rows.Typing;

/// <summary>The commutativities, ordered <c>N ≤ variable ≤ C</c>.</summary>
internal static class Orders
{
    public static Ty N { get; } = new Ty.Con("N", Kind.Comm);

    public static Ty C { get; } = new Ty.Con("C", Kind.Comm);

    /// <summary>
    /// Rω's direction L. In a theory without swap, the directions lie between N and C as variables do.
    /// </summary>
    public static Ty L { get; } = new Ty.Con("L", Kind.Comm);

    /// <summary>Rω's direction R.</summary>
    public static Ty R { get; } = new Ty.Con("R", Kind.Comm);

    /// <summary>The end from which a containment takes fields, where labels repeat.</summary>
    public static RowSide Side(Ty order) => order.Head() == R ? RowSide.Right : RowSide.Left;

    /// <summary>Whether a containment says nothing of the order of its fields.</summary>
    public static bool IsUnordered(Ty order) => order == C || order == L || order == R;

    public static bool IsOrder(Ty type) => type.Kind.Resolved == Kind.Comm;

    // Refl, N, C:  μ ≤ μ    n ≤ μ    μ ≤ c
    public static bool AtMost(Ty lower, Ty upper) => lower == upper || lower == N || upper == C;

    public static Ty Join(Ty a, Ty b) => AtMost(a, b) ? b : AtMost(b, a) ? a : C;

    /// <summary>Whether rows may yet be reordered at this commutativity.</summary>
    public static bool MayCommute(Ty order) => order.Head() is var known && (known == C || known is Ty.Meta);

    /// <summary>The strongest commutativity at which an index map holds.</summary>
    public static Ty Of(ImmutableArray<int> map) => IndexMaps.IsIncreasing(map) ? N : C;
}
