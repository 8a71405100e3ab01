using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// Ends the solving of a definition, in either calculus: it runs the late stages and the defaults, and judges what is
/// left.
/// </summary>
/// <param name="solver">The solver.</param>
/// <param name="level">The depth of the definition. Unknowns of a lesser depth are not its to choose.</param>
internal sealed class Conclusion(Solver solver, int level = 0)
{
    // The stages that look at all the goals together. Stage says why each is where it is.
    private static readonly (Stage Stage, Func<Residue, bool> Choose)[] Defaults =
    [
        (Stage.ClosedRow, ClosedRows.MakeLiteral),
        (Stage.EmptyTail, EmptyTails.Close),
        (Stage.UnitField, DefaultFields),
        (Stage.SameRow, RowMerging.Merge),
        (Stage.Gain, GainChoices.Gain),
        (Stage.UnusedOrder, OrderDefaults.Unused),
        (Stage.WidenedOrder, OrderDefaults.Widened),
        (Stage.Commutativity, OrderDefaults.Remaining),
    ];

    /// <summary>
    /// Gives the goals that the type's context is to assume, or has the solver fail. Null if a signature has gained a
    /// constraint, and the declaration is to be checked again with it.
    /// </summary>
    /// <param name="type">The type to generalise, or null if no constraint may be left.</param>
    public List<Goal>? Reach(Ty? type)
    {
        var (residue, moves) = (default(Residue), 0L);
        for (var i = 0; i < Defaults.Length; i++)
        {
            solver.Run(Defaults[i].Stage);
            if (solver.Failure is not null)
            {
                return [];
            }

            if (residue is null || moves != solver.Agenda.Moves)
            {
                (residue, moves, i) = (new Residue(solver, type, level), solver.Agenda.Moves, 0);
                solver.Budget.CheckTypeSize(residue.Type?.Size ?? 0);
                solver.Budget.SolverStep(residue.Goals.Count);
            }

            // Only a commutativity needs a default where no goal is left.
            if ((residue.Goals.Count > 0 || Defaults[i].Stage == Stage.Commutativity) && Defaults[i].Choose(residue))
            {
                if (Defaults[i].Stage == Stage.Gain)
                {
                    return null;
                }

                (residue, i) = (null, -1);
            }
        }

        if (Judge(residue!) is { } failure)
        {
            solver.Fail(failure);
        }

        return residue!.Goals;
    }

    private static bool DefaultFields(Residue residue)
    {
        if (residue.Type is null || residue.Determined.IsTotal)
        {
            return false;
        }

        var constrained = residue.Goals.Where(goal => goal.Rows.IsEmpty).SelectMany(goal => goal.Zonked().Metas());
        var moved = false;
        foreach (var unknown in residue.Unknowns.Select(use => use.Unknown).Except(constrained))
        {
            if (unknown.Kind.Result == Kind.Star && !residue.Determined.Knows(unknown))
            {
                residue.Solver.Store.Assign(unknown, residue.Solver.Store.Default(unknown.Kind));
                moved = true;
            }
        }

        return moved;
    }

    // A goal of an inner scope can be passed outwards only if it mentions none of that scope's variables.
    private bool CanBeAssumed(Goal goal, Residue residue)
    {
        var constraint = goal.Zonked();
        var assumable = residue.Type is not null && constraint.HasMetas && constraint.Level <= level
            && goal.Conflict is null;
        foreach (var part in !assumable || residue.Determined.IsTotal ? [] : constraint.Parts)
        {
            assumable = assumable && (Orders.IsOrder(part) || residue.Determined.Knows(part));
        }

        return assumable;
    }

    private Failure? Judge(Residue residue)
    {
        if (FoldRow.Undetermined(residue).FirstOrDefault() is { } fold)
        {
            return new Failure.UnknownFold(fold.Origin);
        }

        // A goal that is wrong whatever the unknowns are is the better one to report.
        var unsolved = residue.Goals.FindAll(goal => !CanBeAssumed(goal, residue));
        var worst = unsolved.Find(goal => goal.Conflict is not null || !goal.Zonked().HasMetas)
            ?? unsolved.FirstOrDefault();
        return worst is null ? new InfiniteRows(solver).Find(residue.Goals) : new Failure.Unsolved(worst);
    }
}
