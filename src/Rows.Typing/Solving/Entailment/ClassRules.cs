using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves a class constraint, or one whose head is a variable.</summary>
internal static class ClassRules
{
    public static Evidence? Prove(Goal goal, Ty wanted, Stage stage)
    {
        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        var open = goal.Scope.HasGivens && (wanted.HasMetas || goal.Scope.OpenGivens().Count > 0);

        // Local:  ψ ∈ Γ  ⟹  ψ
        if (goal.Scope.HasGivens && goal.Facts.Exactly(wanted) is { } given)
        {
            return given;
        }

        // A given that may yet turn out to be the goal is not passed over for an instance until nothing more can be
        // learnt.
        var mayBeGiven = open && Agreeing(goal, wanted).Count > 0;
        if ((mayBeGiven && stage < Stage.Guess) || wanted is not Ty.App { Function: TypeClass typeClass, Argument: var type })
        {
            return null;
        }

        var blocked = mayBeGiven || type.Root() is Ty.Meta;
        foreach (var instance in goal.Solver.Setting.InstancesOf(typeClass)
            .Where(instance => MayMatch(instance.Head, type)))
        {
            var firstOwn = store.NextId;
            Ty[] arguments =
                [.. instance.Scheme.Binders.Select(binder => store.Fresh(binder.Domain, goal.Scope.Level))];
            var match = store.TryMatch(firstOwn, () => unifier.Unify(instance.Head.Instantiate(arguments), type));
            if (match == Match.Matches)
            {
                // TCInst:  (∀ā. ψ̄ ⇒ TC τ) ∈ Γᵢ    ψ̄[τ̄′/ā]  ⟹  TC τ[τ̄′/ā]
                Evidence[] premises =
                    [.. instance.Scheme.Context.Select(premise => goal.Premise(premise.Instantiate(arguments)))];
                return new Evidence.ByInstance(wanted, instance, arguments, premises);
            }

            blocked |= match == Match.Blocked;
        }

        if (!open && goal.Scope.HasGivens && AllRules.ForField(goal, wanted) is { } proof)
        {
            return proof;
        }

        if (!blocked && type.Level < 0)
        {
            goal.Solver.Fail(new Failure.NoInstance(goal));
        }

        return null;
    }

    /// <summary>The givens that a class constraint or an <c>All</c> would be, if more were known.</summary>
    public static List<Evidence> Agreeing(Goal goal, Ty wanted) =>
        [.. goal.Facts.Others[wanted is Ty.All all ? all.Fields : wanted.Root()]
            .Where(fact => goal.Solver.Store.Probe(() => goal.Solver.Unifier.Unify(fact.Conclusion, wanted)))];

    /// <summary>A quick test, which spares most instances a unification.</summary>
    private static bool MayMatch(Ty head, Ty type) => (head.Root(), type.Root()) switch
    {
        (Ty.Bound, _) => true,
        (Ty.Con constant, var root) => constant == root,
        (_, Ty.Meta) => false,
        _ => true,
    };
}
