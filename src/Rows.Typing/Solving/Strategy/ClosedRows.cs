using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary><see cref="Stage.ClosedRow"/>: makes a literal of each unknown row whose shape has no tail.</summary>
internal static class ClosedRows
{
    public static bool MakeLiteral(Residue residue) => residue.Goals.Exists(HasClosedRow) && MakeAllLiteral(residue);

    private static bool IsClosed(Solver solver, Ty.Meta row) =>
        row.Solution is null && solver.Store[row].Shape is not null && solver.Shapes.Of(row)!.Tail is null;

    private static bool HasClosedRow(Goal goal)
    {
        foreach (var unknown in goal.Solver.Store.UnknownsIn(goal.Zonked()))
        {
            if (IsClosed(goal.Solver, unknown))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MakeAllLiteral(Residue residue)
    {
        var solver = residue.Solver;
        var (kept, moves) = (Kept(residue), solver.Agenda.Moves);
        foreach (var goal in residue.Goals)
        {
            if (!goal.IsDone && OrderChoices.IsLeftOpen(goal) && goal.Constraint is Ty.Concat wanted
                && !kept.Contains(wanted.Whole.Head()) && RowEquations.Complete(goal, wanted))
            {
                solver.Run(Stage.Equation);
            }
        }

        // The smallest goes first, and the rows that extend it then take their natural order.
        var closed = residue.Unknowns.Where(use => IsClosed(solver, use.Unknown) && !kept.Contains(use.Unknown))
            .OrderBy(use => solver.Shapes.Of(use.Unknown)!.Fields.Count).ToList();
        foreach (var (row, goal) in closed)
        {
            if (solver.Failure is null && row.Solution is null && Literal(solver, row) is { } literal
                && goal.Equate(literal, row))
            {
                solver.QueuePostponed(goal.Origin);
                goal.Wake();
                solver.Run(Stage.Equation);
            }
        }

        return moves != solver.Agenda.Moves || solver.Failure is not null;
    }

    /// <summary>
    /// The rows under a constraint that a caller will determine, and those that are combined with them.
    /// </summary>
    private static HashSet<Ty> Kept(Residue residue)
    {
        if (residue.Type is null || !residue.Goals.Exists(OrderChoices.IsLeftOpen))
        {
            return [];
        }

        var (kept, store) = (new HashSet<Ty>(), residue.Solver.Store);
        var pending = new Stack<Ty.Meta>(
            from goal in residue.Goals
            where !OrderChoices.IsLeftOpen(goal)
            from row in goal.Rows.ToArray()
            where row.Head() is Ty.Row
            from unknown in row.Metas()
            select unknown);
        while (pending.TryPop(out var unknown))
        {
            if (unknown.Kind.Resolved is Kind.Row && residue.Determined.Knows(unknown) && kept.Add(unknown))
            {
                foreach (var goal in store.Waiting<Goal>(unknown).Where(goal => goal.Constraint is Ty.Concat))
                {
                    goal.Zonked().Metas().ForEach(pending.Push);
                }
            }
        }

        return kept;
    }

    /// <summary>The row's fields, in the order in which its goals first want them.</summary>
    private static Ty.Row? Literal(Solver solver, Ty.Meta row)
    {
        var fields = solver.Shapes.Of(row)!.ToRow(row.Kind.Element);
        var wanted = solver.Store.Waiting<Goal>(row).Select(goal => goal.Constraint).OfType<Ty.Contain>()
            .Where(contain => contain.Whole.Base() == row).Select(contain => LiteralRows.Keyed(contain.Part)?.Keys)
            .SelectMany(keys => keys is null ? [] : solver.Theory.Locate(keys, fields.Keys!, RowSide.Left) ?? []);
        var literal = solver.Theory.Normalise(fields.Select([.. wanted.Union(Enumerable.Range(0, fields.Count))]));
        return solver.Theory.IsValid(literal.Keys!) ? literal : null;
    }
}
