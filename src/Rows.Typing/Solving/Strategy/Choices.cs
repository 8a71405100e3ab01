namespace Rows.Typing.Solving.Strategy;

/// <summary>The stages that one goal goes through, and the choice that is made for it in each.</summary>
internal static class Choices
{
    /// <summary>Makes the goal better known, if the stage has a way to.</summary>
    public static bool Make(Goal goal, Stage stage) => stage switch
    {
        Stage.Order => OrderChoices.Choose(goal),
        Stage.Given => GivenChoices.Supply(goal),
        Stage.Guess => GivenChoices.Guess(goal),
        Stage.AnyGiven => GivenChoices.TakeAny(goal),
        _ => false,
    };

    /// <summary>The next stage that may help a goal which this one has left as it was.</summary>
    public static Stage Next(Goal goal, Stage stage) => (goal.Constraint, stage) switch
    {
        (Ty.Concat or Ty.Split, Stage.Forced) when !goal.Solver.Theory.SortsRows || goal.Constraint is Ty.Split =>
            Stage.Order,
        (Ty.Contain or Ty.Concat or Ty.Split, < Stage.Shape) => Stage.Shape,
        (Ty.Contain or Ty.Concat or Ty.Split, Stage.Shape) when goal.Stated is null => Stage.Propagation,
        (Ty.Contain or Ty.Concat, < Stage.Given) when goal.Scope.HasGivens => Stage.Given,
        (_, < Stage.Guess) when goal.Scope.HasGivens => Stage.Guess,
        (Ty.Concat, < Stage.AnyGiven) when goal.Scope.HasCombinations => Stage.AnyGiven,
        (_, < Stage.Instance) when WaitsForOrders(goal) => Stage.Instance,
        _ => Stage.Asleep,
    };

    /// <summary>Whether a goal is a class constraint whose only unknowns are commutativities.</summary>
    public static bool WaitsForOrders(Goal goal) =>
        goal.Constraint is Ty.App && goal.Zonked() is { HasMetas: true, HasData: true } constraint
        && goal.Solver.Store.UnknownsIn(constraint).TrueForAll(Orders.IsOrder);
}
