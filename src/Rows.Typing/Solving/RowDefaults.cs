namespace Rows.Typing;

/// <summary>Makes a row that has only literal lower bounds their union, in order of first appearance.</summary>
internal static class RowDefaults
{
    /// <summary>
    /// Defaults the rows that <paramref name="isDetermined"/> does not claim, and says whether there were any.
    /// </summary>
    public static bool Apply(Solver solver, List<Goal> stuck, Func<Ty, bool> isDetermined)
    {
        var moved = false;
        foreach (var goal in stuck)
        {
            var subject = goal.Constraint switch
            {
                _ when goal.IsDone => null,
                Ty.Contain contain => contain.Whole,
                Ty.All all => all.Fields,
                Ty.Ind ind => ind.Fields,
                _ => null,
            };
            if (subject?.Base() is Ty.Meta row && !isDetermined(row) && Union(solver, row) is { } union)
            {
                solver.Equate(union, row, goal.Origin);
                solver.Exhaust();
                moved = true;
            }
        }

        return moved;
    }

    private static Ty.Row? Union(Solver solver, Ty.Meta row)
    {
        var constraints =
            (row.Sleepers ?? []).OfType<Goal>().Where(goal => !goal.IsDone).Distinct().OrderBy(goal => goal.Id)
            .Select(goal => goal.Constraint.Zonk()).ToList();
        solver.Setting.Budget.SolverStep(constraints.Count);
        if (!constraints.TrueForAll(constraint => Determination.AllowsUnion(constraint, row)))
        {
            return null;
        }

        // Where a theory lets labels repeat, the union has each as often as the bound that has it most.
        var labels = constraints.OfType<Ty.Contain>().Where(contain => contain.Whole.Base() == row)
            .SelectMany(contain => Numbered((Ty.Row)contain.Part)).Distinct().Select(found => found.Label).ToList();
        if (solver.Theory.SortsRows)
        {
            labels = [.. labels.OrderBy(label => (label as Ty.Label)?.Key, StringComparer.Ordinal)];
        }

        Ty[] types = [.. labels.Select(_ => solver.Store.Fresh(row.Kind.Element, row.Depth))];
        if (labels is [not Ty.Meta and var only])
        {
            return new Ty.Row(only, types[0]);
        }

        return labels.TrueForAll(label => label is Ty.Label)
            && Ty.Row.Of(row.Kind.Element, [.. labels.Cast<Ty.Label>()], types) is var union
            && solver.Theory.IsValid(union.Keys!) ? union : null;
    }

    private static IEnumerable<(Ty Label, int Occurrence)> Numbered(Ty.Row row)
    {
        var seen = new Dictionary<Ty, int>();
        return Enumerable.Range(0, row.Count).Select(row.LabelAt)
            .Select(label => (label, seen[label] = seen.GetValueOrDefault(label) + 1));
    }
}
