namespace Rows.Reversible;

/// <summary>
/// How one side of a function's cases covers its type. In a witness, <c>_</c> is any value of a type variable.
/// </summary>
public sealed class CaseCoverage
{
    internal CaseCoverage(ReversibleTerm? overlap, ReversibleTerm? missing)
    {
        Overlap = overlap;
        Missing = missing;
    }

    /// <summary>A value that two cases match, if there is one.</summary>
    public ReversibleTerm? Overlap { get; }

    /// <summary>A value that no case matches, if there is one.</summary>
    public ReversibleTerm? Missing { get; }

    /// <summary>Whether each value is matched by at most one case.</summary>
    public bool IsDisjoint => Overlap is null;

    /// <summary>Whether each value is matched by at least one case.</summary>
    public bool IsExhaustive => Missing is null;
}
