namespace Rows.Typing;

/// <summary>Solves a class constraint, or one whose head is a variable.</summary>
internal static class ClassRules
{
    public static Stage Solve(Goal goal, Ty wanted, Stage stage)
    {
        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        var open = goal.Scope.HasGivens && (wanted.HasMetas || goal.Scope.OpenGivens().Count > 0);

        // Local:  ψ ∈ Γ  ⟹  ψ
        if (goal.Scope.HasGivens && goal.Facts.Exactly(wanted) is { } given)
        {
            return goal.Prove(given);
        }

        // A given that may yet turn out to be the goal is not passed over for an instance until nothing more can be
        // learnt.
        var agreeing = open
            ? goal.Facts.Others[wanted.Root()].FindAll(
                fact => store.Probe(() => unifier.Unify(fact.Conclusion, wanted)))
            : [];
        if (!agreeing.IsEmpty && stage < Stage.Guess)
        {
            return goal.Wait(stage);
        }

        if (agreeing is [var only] && wanted is Ty.App { Argument: not Ty.Meta })
        {
            goal.Equate(only.Conclusion, wanted);
            return goal.Prove(only);
        }

        if (wanted is not Ty.App { Function: TypeClass typeClass, Argument: var type })
        {
            return goal.Wait(stage);
        }

        var blocked = !agreeing.IsEmpty || type.Root() is Ty.Meta;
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
                return goal.Prove(new Evidence.ByInstance(wanted, instance, arguments, premises));
            }

            blocked |= match == Match.Blocked;
        }

        if (!open && goal.Scope.HasGivens && AllRules.ForField(goal, wanted) is { } proof)
        {
            return goal.Prove(proof);
        }

        return blocked || type.Level >= 0 ? goal.Wait(stage) : throw new Fault(goal.Solver.Errors.NoInstance(goal));
    }

    /// <summary>A quick test, which spares most instances a unification.</summary>
    private static bool MayMatch(Ty head, Ty type) => (head.Root(), type.Root()) switch
    {
        (Ty.Bound, _) => true,
        (Ty.Con constant, var root) => constant == root,
        (_, Ty.Meta) => false,
        _ => true,
    };
}
