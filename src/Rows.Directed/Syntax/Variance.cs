namespace Rows.Directed;

/// <summary>Whether something follows the arrows of a category, or runs against them.</summary>
public enum Variance
{
    /// <summary><c>+</c></summary>
    Covariant,

    /// <summary><c>-</c></summary>
    Contravariant,
}

internal static class Variances
{
    public static Variance Flip(this Variance variance) => variance.Times(Variance.Contravariant);

    /// <summary>The variance of a place within a place.</summary>
    public static Variance Times(this Variance outer, Variance inner) =>
        outer == inner ? Variance.Covariant : Variance.Contravariant;

    public static string Sign(this Variance variance) => variance == Variance.Covariant ? "+" : "-";
}
