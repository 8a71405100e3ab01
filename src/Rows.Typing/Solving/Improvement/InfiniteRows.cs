namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// The occurs check of shapes. A row that holds itself, as <c>r</c> does in <c>&lt;next : Pi r&gt; &lt;= r</c>, has no
/// solution, but no unification shows that until the row is literal.
/// </summary>
internal sealed class InfiniteRows(Solver solver)
{
    // False while a row's fields are being searched, and true after.
    private Dictionary<Ty.Meta, bool> Visited => field ??= [];

    /// <summary>The failure of the first goal with a field that leads to such a row.</summary>
    public Failure? Find(List<Goal> goals)
    {
        foreach (var goal in goals)
        {
            foreach (var row in goal.Rows)
            {
                if (row.Head() is Ty.Row { HasMetas: true } literal && Search(literal) is { } label)
                {
                    return new Failure.InfiniteRow(goal.Origin, label);
                }
            }
        }

        return null;
    }

    private Ty? Search(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Search, type);
        }

        List<Ty.Meta>? rows = null;
        foreach (var unknown in solver.Store.UnknownsIn(type))
        {
            if (unknown.Kind.Resolved is Kind.Row)
            {
                (rows ??= []).Add(unknown);
            }
        }

        return rows is null ? null : Held(type, rows).Select(Search).FirstOrDefault(label => label is not null);
    }

    private Ty? Search(Ty.Meta row)
    {
        if (!Visited.TryAdd(row, false))
        {
            return null;
        }

        var fields = solver.Shapes.Of(row)!.Fields.OrderBy(entry => entry.Key, StringComparer.Ordinal);
        foreach (var field in fields.SelectMany(entry => entry.Value.All).Where(field => field.Type.HasMetas))
        {
            solver.Budget.SolverStep();
            var loops = Held(field.Type, field.Type.Metas()).Any(held => !Visited.GetValueOrDefault(held, true));
            if ((loops ? field.Label : Search(field.Type)) is { } label)
            {
                return label;
            }
        }

        Visited[row] = true;
        return null;
    }

    // A constant lift keeps only a row's labels, so it does not hold the row.
    private static IEnumerable<Ty.Meta> Held(Ty type, List<Ty.Meta> unknowns)
    {
        var kept = type.Zonk().Replace(part => !part.HasMetas ? part
            : part is Ty.Lift lift && !lift.Function.Body.UsesInnermost() ? Ty.Row.Empty(lift.Kind.Element)
            : null);
        return (kept == type ? unknowns : kept.Metas()).Where(unknown => unknown.Kind.Resolved is Kind.Row);
    }
}
