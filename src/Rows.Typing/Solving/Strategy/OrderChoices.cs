using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>Chooses the order of a row whose fields are known, and may move.</summary>
internal static class OrderChoices
{
    public static bool Choose(Goal goal) => goal.Constraint switch
    {
        Ty.Concat wanted => Array.Exists(wanted.Rows, Normal.HasUnknownLabels) && !IsLeftOpen(goal)
            && !OrderedArgument.Fixes(goal) && !GivenChoices.MayDecide(goal, wanted)
            && RowEquations.Complete(goal, wanted),
        Ty.Split { Combination: var halves } wanted => wanted.Whole.IsUnknownRow()
            && LiteralRows.Keyed(halves.Left) is { } left && LiteralRows.Keyed(halves.Right) is { } right
            && LiteralRows.Combine(goal.Solver.Theory, left, right) is var (row, _) && goal.Equate(row, wanted.Whole),
        _ => false,
    };

    /// <summary>
    /// Whether a goal is <c>L + &lt;&gt; ~ ?s</c> for a variant, which says that it has L's cases in some order. No
    /// value shows the order of a variant's cases, so it is left to whatever needs one.
    /// </summary>
    public static bool IsLeftOpen(Goal goal) =>
        goal.Constraint is Ty.Concat wanted && wanted.Right.IsEmptyRow() && wanted.Whole.Head() is Ty.Meta
        && wanted.Left.Head() is Ty.Row { Count: > 1 } && Orders.MayCommute(wanted.Order)
        && !goal.Solver.Theory.SortsRows && goal.Sort == Shape.Sigma;
}

/// <summary>
/// Stands for an argument at <c>[N]</c> that is not yet checked. It can have only its own order, so none is chosen for
/// its row.
/// </summary>
internal sealed class OrderedArgument : Job
{
    private readonly Ty.Meta _row;

    public OrderedArgument(Solver solver, Ty.Meta row)
        : base(solver, default) => SleepOn(_row = row);

    public static bool Fixes(Goal goal)
    {
        foreach (var row in goal.Rows)
        {
            if (row.Base() is Ty.Meta unknown
                && goal.Solver.Store[unknown].Sleepers?.Exists(static job =>
                    job is OrderedArgument { IsDone: false }) is true)
            {
                return true;
            }
        }

        return false;
    }

    public override Stage Run(Stage stage)
    {
        SleepOn(_row.Base() as Ty.Meta ?? Orders.N);
        return Stage.Asleep;
    }

    /// <summary>Says that the argument has been checked.</summary>
    public void Release()
    {
        Due = Stage.Done;
        if (_row.Base() is Ty.Meta unknown)
        {
            Solver.Store[unknown].Sleepers?.ForEach(static job => job.Wake());
        }
    }
}
