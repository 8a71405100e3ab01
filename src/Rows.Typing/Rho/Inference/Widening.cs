using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>
/// Gives an unknown supertype room for a reordering. In <c>τ &lt;: ?a</c> the unknown takes τ with a fresh
/// commutativity, bounded below by the old one, at each record and variant that a coercion can reach. With no other use
/// that is the old one again; with one in another order it becomes <c>C</c>.
/// </summary>
internal sealed class Widening(Solver solver)
{
    // Within one definition a row's fields are widened once, or each use of a deep or wide type would cost its size.
    private readonly Dictionary<Ty, Ty> _rows = new(ReferenceEqualityComparer.Instance);

    public Ty Of(Ty type, int level) => Widen(type.Zonk(), level, isResult: true, isField: false);

    private Ty Widen(Ty type, int level, bool isResult, bool isField) => type switch
    {
        { HasData: false } => type,
        _ when StackGuard.IsLow => StackGuard.Continue(Widen, type, level, isResult, isField),
        Ty.Data data => Rebuild(
            data, isResult ? Order(data.Order, level, isField) : data.Order, Fields(data.Fields, level, isResult)),
        Ty.Arrow arrow => Rebuild(
            arrow, Widen(arrow.Domain, level, !isResult, isField), Widen(arrow.Codomain, level, isResult, isField)),
        Ty.App { Function: Ty.Con { IsCovariant: true } } app =>
            Rebuild(app, app.Function, Widen(app.Argument, level, isResult, isField)),
        _ => type,
    };

    private static Ty Rebuild(Ty type, Ty first, Ty second) =>
        first == type.Parts[0] && second == type.Parts[1] ? type : type.With([first, second]);

    private Ty Fields(Ty fields, int level, bool isResult)
    {
        if (!isResult || fields is not Ty.Row { HasData: true } row)
        {
            return fields;
        }

        if (!_rows.TryGetValue(row, out var widened))
        {
            solver.Budget.SolverStep(row.Count);
            Ty[] types = [.. row.Types.Select(type => Widen(type, level, isResult, isField: true))];
            _rows[row] = widened = types.SequenceEqual(row.Types, ReferenceEqualityComparer.Instance)
                ? row
                : row.WithTypes(row.Kind.Element, types);
        }

        return widened;
    }

    // An unknown in a field has room already.
    private Ty Order(Ty order, int level, bool isField)
    {
        if (order == Orders.C || (isField && order is Ty.Meta))
        {
            return order;
        }

        var fresh = solver.Store.Fresh(Kind.Comm, level);
        solver.Store[fresh].IsWidened = order is not Ty.Meta unknown || solver.Store[unknown].IsWidened;
        solver.Unifier.Bound(order, fresh);
        return fresh;
    }
}
