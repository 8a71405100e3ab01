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
        Ty.Split { Combination: var halves } wanted => wanted.Whole.IsUnknownRow() && !OrderedArgument.Fixes(goal)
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
