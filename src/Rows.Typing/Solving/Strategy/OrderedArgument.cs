namespace Rows.Typing.Solving.Strategy;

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
