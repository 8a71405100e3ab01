using System.Runtime.InteropServices;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Finds an earlier goal that asks the same as a new one, under the same givens.</summary>
internal sealed class Sharing(SolverSetting setting)
{
    // Instances that branch as they grow would fill memory long before any one path was too deep.
    private const int StepsPerGrowingGoal = 400;

    // Keys are zonked. One that mentions a metavariable goes stale when that is solved, and its goal is entered afresh.
    private readonly Dictionary<Question, Goal> _goals = [];

    /// <summary>The evidence of an equal class, <c>All</c> or <c>Ind</c> goal, solved or not.</summary>
    public Evidence? Find(Goal goal, Ty constraint)
    {
        if (constraint.IsClosed && setting.Proved.TryGetValue(constraint, out var proved))
        {
            return proved;
        }

        goal.Measure = Measure(constraint);

        // Only a goal that has shrunk all the way from its root is shared, so that no proof can come to cite itself.
        if (goal.Parent is not { } parent || (parent.HasShrunk && goal.Measure < parent.Measure))
        {
            (goal.HasShrunk, goal.Growth) = (true, 0);
            return Twin(goal, constraint, null)?.Hole;
        }

        // An unknown that was solved after the parent was measured has made the parent larger too.
        var isSmaller = goal.Measure < parent.Measure || goal.Measure < Measure(parent.Zonked());
        (goal.HasShrunk, goal.Growth) = (false, parent.Growth + (isSmaller ? 0 : 1));
        setting.Budget.SolverStep(goal.Growth == 0 ? 0 : StepsPerGrowingGoal);
        if (goal.Growth > setting.Budget.Limits.InstanceDepth)
        {
            goal.Solver.Fail(new Failure.Endless(goal));
        }

        return null;
    }

    /// <summary>Another goal with the same key. If there is none, this goal is entered under it.</summary>
    public Goal? Twin(Goal goal, Ty first, Ty? second)
    {
        ref var earlier = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _goals, new Question(goal.Scope.Assumptions, first, second), out _);
        return (earlier ??= goal) == goal ? null : earlier;
    }

    /// <summary>Hands the closed proofs on to later declarations.</summary>
    public void Publish()
    {
        foreach (var (question, goal) in _goals)
        {
            if (question is { Second: null, First.IsClosed: true } && goal.Hole.IsClosed)
            {
                setting.Proved.TryAdd(question.First, goal.Hole);
            }
        }
    }

    private static int Measure(Ty constraint) => constraint.Parts is [.., var subject] ? subject.Size : 0;

    private readonly record struct Question(Scope? Assumptions, Ty First, Ty? Second)
    {
        // The synthesised members would go through a comparer for each field.
        public bool Equals(Question other) => Assumptions == other.Assumptions && First.Equals(other.First)
            && (Second?.Equals(other.Second) ?? other.Second is null);

        public override int GetHashCode() => (First.GetHashCode() * 31) + (Second?.GetHashCode() ?? 0)
            + (Assumptions?.GetHashCode() ?? 0);
    }
}
