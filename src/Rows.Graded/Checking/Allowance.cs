namespace Rows.Graded;

/// <summary>How often a type lets one value be used. This words an error; <see cref="Subtyping"/> decides.</summary>
internal sealed class Allowance(OrderedContext context)
{
    private readonly Dictionary<Ty, Quantity?> _known = [];

    /// <summary>The grade, or null if nothing in the type limits its use.</summary>
    public Quantity? Of(Ty part)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, part);
        }

        context.Budget.SolverStep();
        var type = part.Head;
        return _known.TryGetValue(type, out var known) ? known : _known[type] = type switch
        {
            Ty.Rigid variable => variable.Origin.Bound,
            Ty.Bang bang => bang.Grade.IsZero ? bang.Grade : Of(bang.Body) is { } each ? bang.Grade * each : null,
            Ty.Forall forall => Of(context.Open(forall, new Ty.Rigid(forall.Variable, context.Level))),
            Ty.Binary { Connective: Connective.Arrow } => context.Grades.One,
            Ty.Binary data => Both(Of(data.Left), Of(data.Right)),
            _ => null,
        };
    }

    private Quantity? Both(Quantity? r, Quantity? s) =>
        r is null || s is null ? r ?? s : r.Covers(s) ? s : s.Covers(r) ? r : context.Grades.One;
}
