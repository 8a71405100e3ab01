namespace Rows.Graded;

/// <summary>A grade together with its algebra, so that the checker need not be generic.</summary>
internal abstract class Quantity
{
    public abstract bool IsZero { get; }

    public abstract bool IsOne { get; }

    public abstract Quantity Closure { get; }

    public abstract string Spelling { get; }

    public abstract string Description { get; }

    public static Quantity operator +(Quantity r, Quantity s) => r.Plus(s);

    public static Quantity operator *(Quantity r, Quantity s) => r.IsOne ? s : s.IsOne ? r : r.Times(s);

    /// <summary>The quotient, or null if there is none.</summary>
    public static Quantity? operator /(Quantity r, Quantity s) => r.Over(s);

    public abstract Quantity Join(Quantity other);

    public abstract bool Covers(Quantity other);

    public bool SameAs(Quantity other) => Covers(other) && other.Covers(this);

    protected abstract Quantity Plus(Quantity other);

    protected abstract Quantity Times(Quantity other);

    protected abstract Quantity? Over(Quantity other);
}
