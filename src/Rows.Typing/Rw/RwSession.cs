using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;

namespace Rows.Typing;

/// <summary>One call of the Rω checker, with the declarations so far.</summary>
internal sealed class RwSession(RwEnvironment environment, CheckedTheory theory, Budget budget) : Session(
    new SolverSetting(
        new RwCalculus(theory),
        theory,
        budget,
        new RowErrors(type => RwQuoter.Brief(type, environment.Aliases), RwQuoter.Brief),
        _ => []))
{
    public RwEnvironment Environment { get; } = environment;

    public Ty Direction(RwDirection direction) =>
        RwCalculus.Direction(Theory, direction == RwDirection.L ? RowSide.Left : RowSide.Right);

    /// <summary>
    /// A literal row in normal form, stably sorted by key, and for each of its fields the place where it was written.
    /// </summary>
    public (Ty.Row Row, int[] Places) SortedRow(Kind element, Ty[] labels, Ty[] types, SourceSpan span)
    {
        var written = labels is [var only]
            ? new Ty.Row(only, types[0])
            : Ty.Row.Of(element, [.. labels.Cast<Ty.Label>()], types);
        var places = written.SortedPlaces();
        return (Valid(written.Select(places), span), places);
    }
}
