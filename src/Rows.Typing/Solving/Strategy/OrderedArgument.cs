namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// Stands for an argument at <c>[N]</c> that is not yet checked. It can have only its own order, so none is chosen for
/// its row.
/// </summary>
internal sealed class OrderedArgument : Job
{
    private Ty.Meta? _row;

    public OrderedArgument(Solver solver, Ty.Meta row)
        : base(solver, default) => MoveTo(row);

    public static bool Fixes(Goal goal)
    {
        foreach (var row in goal.Rows)
        {
            if (row.Base() is Ty.Meta unknown && goal.Solver.Store[unknown].OrderedArguments > 0)
            {
                return true;
            }
        }

        return false;
    }

    public override Stage Run(Stage stage)
    {
        MoveTo(_row?.Base() as Ty.Meta);
        return Stage.Asleep;
    }

    /// <summary>Says that the argument has been checked.</summary>
    public void Release()
    {
        if (_row?.Base() is Ty.Meta unknown)
        {
            Solver.Store[unknown].Sleepers?.ForEach(static job => job.Wake());
        }

        MoveTo(null);
        Due = Stage.Done;
    }

    private void MoveTo(Ty.Meta? row)
    {
        if (_row is not null)
        {
            Solver.Store[_row].OrderedArguments--;
        }

        if ((_row = row) is not null)
        {
            Solver.Store[_row].OrderedArguments++;
            SleepOn(_row);
        }
    }
}
