namespace Rows.Reversible;

/// <summary>
/// Says whether a function's cases are disjoint and exhaustive in each direction. That can be decided for a sum of
/// first-order cases. Any other function is reported by its parts.
/// </summary>
public sealed class ReversibilityReport
{
    internal ReversibilityReport(
        ReversibleExpr function,
        CaseCoverage? forwards,
        CaseCoverage? backwards,
        ImmutableArray<ReversibilityReport> parts)
    {
        Function = function;
        Forwards = forwards;
        Backwards = backwards;
        Parts = parts;
    }

    /// <summary>The function, as it is written.</summary>
    public ReversibleExpr Function { get; }

    /// <summary>How the left sides cover the inputs. Null unless the function is a sum of first-order cases.</summary>
    public CaseCoverage? Forwards { get; }

    /// <summary>How the right sides cover the outputs. Null when <see cref="Forwards"/> is.</summary>
    public CaseCoverage? Backwards { get; }

    /// <summary>
    /// For any other function, in order: the largest sums of first-order cases in it, and the names of the other
    /// functions that it uses. These have no parts of their own.
    /// </summary>
    public ImmutableArray<ReversibilityReport> Parts { get; }

    /// <summary>Whether the cases are known to be disjoint and exhaustive in both directions.</summary>
    public bool IsBijection =>
        Forwards is { IsDisjoint: true, IsExhaustive: true } && Backwards is { IsDisjoint: true, IsExhaustive: true };
}
