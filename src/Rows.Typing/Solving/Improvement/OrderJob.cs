using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Improvement;

/// <summary>A bound <c>lower ≤ upper</c> on commutativities, one of them unknown.</summary>
internal sealed class OrderJob(Solver solver, Origin origin, Ty lower, Ty upper) : Job(solver, origin)
{
    public Ty Lower => lower.Head();

    public Ty Upper => upper.Head();

    public override Stage Run(Stage stage)
    {
        var holds = Solver.Unifier.Bound(lower, upper);
        if (Solver.Store.Postponed.Count == 0)
        {
            Solver.Record(holds || Solver.Unifier.FailInSubsumption(), lower, upper, Origin);
            return Stage.Done;
        }

        Solver.Store.Postponed.Clear();
        SleepOn(lower);
        SleepOn(upper);
        return Stage.Asleep;
    }
}
