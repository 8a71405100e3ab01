using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>The front door of entailment: it hands a goal to the rules for its form of constraint.</summary>
internal static class Prover
{
    /// <summary>
    /// A proof of the goal, or null if there is none yet. A goal that is false makes the solver fail.
    /// </summary>
    public static Evidence? Prove(Goal goal, Stage stage) => (goal.Constraint, stage) switch
    {
        (Ty.Contain contain, Stage.Forced or Stage.Given) => ContainRules.Prove(goal, contain, stage),
        (Ty.Concat concat, Stage.Forced) => ConcatRules.Prove(goal, concat),
        (Ty.Split split, Stage.Forced) => SplitRules.Prove(goal, split),

        // The shapes have just related the fields' types, so this is when two goals are seen to be one.
        (Ty.Contain or Ty.Concat, Stage.Shape) => goal.Solver.Sharing.Twin(goal, goal.Zonked(), null)?.Hole,
        (Ty.Contain or Ty.Concat or Ty.Split, _) => null,
        _ when stage < Stage.Instance && Choices.WaitsForOrders(goal) => null,
        _ when goal.Solver.Sharing.Find(goal, goal.Zonked()) is { } shared => shared,
        _ when goal.Solver.Failure is not null => null,
        (Ty.All, _) => AllRules.Prove(goal, (Ty.All)goal.Zonked()),
        (Ty.Ind ind, _) => IndRules.Prove(goal, ind),
        _ => ClassRules.Prove(goal, goal.Zonked(), stage),
    };

    /// <summary>The commutativities at which to look for a proof, strongest first.</summary>
    public static IEnumerable<Ty> OrdersToTry(Goal goal, Ty order) =>
        goal.Solver.Theory.IgnoresOrder ? [Orders.C]
        : order.Head() is Ty.Meta ? [Orders.N, .. goal.Facts.OrderVariables, Orders.C]
        : [order.Head()];
}
