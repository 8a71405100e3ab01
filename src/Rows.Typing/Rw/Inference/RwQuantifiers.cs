using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>Introduces and eliminates <c>∀</c> and <c>⇒</c>, whether or not the term says so.</summary>
internal sealed class RwQuantifiers(RwInference inference)
{
    /// <summary>Checks a term against its signature, whose leading quantifiers are in scope in it.</summary>
    public RwTyped CheckSigned(RwTerm term, Ty type, RwType signature)
    {
        var named = 0;
        while (signature is RwType.Forall or RwType.Qualified)
        {
            (named, signature) = signature is RwType.Forall forall
                ? (named + 1, forall.Body)
                : (named, ((RwType.Qualified)signature).Body);
        }

        // A bare name mentions none of them, and may have this very type.
        return Introduce(term, type, null, term is RwTerm.Var ? 0 : named);
    }

    // T-∀I:  Γ, α : κ ⊢ M : τ  ⟹  Γ ⊢ Λα : κ. M : ∀α : κ. τ      T-⇒I:  Γ, π ⊢ M : τ  ⟹  Γ ⊢ M : π ⇒ τ
    /// <param name="term">The term.</param>
    /// <param name="type">Its type, of which one run of quantifiers and one of predicates are opened here.</param>
    /// <param name="site">The term's place.</param>
    /// <param name="named">How many of the quantifiers are in scope under their own names.</param>
    public RwTyped Introduce(RwTerm term, Ty type, Site? site, int named = 0)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Introduce, term, type, site, named);
        }

        if (named == 0 && (!Scheme.IsPolymorphic(type.Head()) || term is RwTerm.Let or RwTerm.Var))
        {
            return inference.Terms.Check(term, type, site);
        }

        var (outer, mark) = (inference.Scope, inference.TypeVariables.Count);
        var (variables, givens, body) = Open(type, outer);
        foreach (var variable in variables.Take(named))
        {
            inference.TypeVariables.Bind(variable.Name, variable);
        }

        for (var i = 0; i < variables.Length && term is RwTerm.TypeLam lambda; i++, term = lambda.Body)
        {
            Name(lambda.Binder, variables[i]);
        }

        inference.Scope = outer.Enter(givens);
        var typed = Introduce(term, body, site, Math.Max(0, named - variables.Length));
        inference.Solver.Settle();
        inference.Scope = outer;
        inference.TypeVariables.DropTo(mark);
        return new RwTyped.Introduce(type, Implicit.Of(variables, givens), typed);
    }

    /// <summary>T-∀I where no type is expected, so that the quantifiers come from the binders.</summary>
    public RwTyped InferTypeLambda(RwTerm term)
    {
        var (outer, mark) = (inference.Scope, inference.TypeVariables.Count);
        inference.Scope = outer.Enter([]);
        List<Ty.Var> variables = [];
        for (; term is RwTerm.TypeLam(var (name, kind), var body); term = body)
        {
            variables.Add(new Ty.Var(name, kind is null ? new Kind.Unknown() : RwKinds.Convert(kind), outer.Level + 1));
            inference.TypeVariables.Bind(name, variables[^1]);
        }

        var typed = inference.Terms.Infer(term);
        if (typed.Type.Zonk().HasMetas)
        {
            inference.Solver.Exhaust();
        }

        // What is still unknown cannot come to mention the variables, which are about to be bound.
        typed.Type.Metas().ForEach(meta => inference.Solver.Store.Lower(meta, outer.Level));
        variables.ForEach(variable => (variable.Kind.Resolved as Kind.Unknown)?.TrySolve(Kind.Star, null));
        inference.Scope = outer;
        inference.TypeVariables.DropTo(mark);
        return new RwTyped.Introduce(Scheme.Close(variables, [], typed.Type), Implicit.Of(variables, []), typed);
    }

    // T-∀E:  M : ∀α : κ. τ    υ : κ  ⟹  M [υ] : τ[υ/α]
    /// <summary>Applies a term to as many of the written arguments as it has leading quantifiers.</summary>
    public RwTyped Apply(RwTyped subject, Func<RwType?> nextArgument)
    {
        var type = subject.Type.Zonk();
        List<Ty> arguments = [];
        for (; type is Ty.Forall forall && nextArgument() is { } written; type = forall.Body)
        {
            arguments.Add(inference.Read(written, forall.Domain));
        }

        return new RwTyped.Instantiate(type.Instantiate(arguments), subject, Implicit.Of(arguments, []));
    }

    // T-⇒E:  M : π ⇒ τ    Γ ⊩ π  ⟹  M : τ
    public RwTyped Discharge(RwTyped subject, Origin origin, Scope scope)
    {
        var type = subject.Type.Head();
        List<Evidence> proofs = [];
        for (; type is Ty.Qualified qualified; type = qualified.Body.Head())
        {
            proofs.Add(inference.Solver.Want(qualified.Constraint, scope, origin));
        }

        return proofs.Count == 0 ? subject : new RwTyped.Instantiate(type, subject, Implicit.Of([], proofs));
    }

    /// <summary>Eliminates every leading quantifier, with an unknown, and every leading predicate.</summary>
    public RwTyped Instantiate(RwTyped subject, Origin origin, Scope scope)
    {
        while ((subject = Discharge(subject, origin, scope)).Type.Head() is Ty.Forall)
        {
            var scheme = Scheme.Of(subject.Type.Zonk());
            var unknowns =
                scheme.Binders.ConvertAll<Ty>(binder => inference.Solver.Store.Fresh(binder.Domain, scope.Level));
            subject = new RwTyped.Instantiate(
                scheme.Binders[^1].Body.Instantiate(unknowns), subject, Implicit.Of(unknowns, []));
        }

        return subject;
    }

    /// <summary>Takes a term that has been checked from its own type to the one expected.</summary>
    /// <param name="typed">The term.</param>
    /// <param name="expected">The type.</param>
    /// <param name="use">Where a predicate of the term's type is reported.</param>
    /// <param name="place">Where a mismatch is reported.</param>
    public RwTyped Adapt(RwTyped typed, Ty expected, Origin use, Origin place)
    {
        if (typed.Type.Head() is not Ty.Forall || expected.Head() is not Ty.Meta)
        {
            return Adapt(typed, expected, use, place, inference.Scope);
        }

        var (hole, scope) = (new RwTyped.Hole(typed.Term, expected), inference.Scope);
        inference.Solver.Agenda.Add(new InstantiationJob(
            inference.Solver,
            place,
            expected,
            keeps => hole.Filling =
                keeps ? inference.Convert(typed, expected, place) : Adapt(typed, expected, use, place, scope)));
        return hole;
    }

    /// <summary>The term at a polymorphic type, if that is the type that it has.</summary>
    private RwTyped? TryKeep(RwTyped typed, Ty expected, Origin place)
    {
        if (!Scheme.IsPolymorphic(typed.Type.Head())
            || !inference.Solver.Store.Try(() => inference.Unify(typed.Type, expected)))
        {
            return null;
        }

        inference.Solver.QueuePostponed(place);
        return RwInference.Cast(typed, expected);
    }

    private static (Ty.Var[] Variables, Evidence[] Givens, Ty Body) Open(Ty type, Scope outer)
    {
        var scheme = Scheme.Of(type.Zonk());

        // No signature can mention the variables of a step, and messages should not ask for one that does.
        var traversed = scheme is { Binders.Count: 5, Context: [Ty.Concat, Ty.Concat { Whole.Loose: 0 } last] }
            ? last.Whole
            : null;
        Ty.Var[] variables =
        [
            .. scheme.Binders.Select(
                binder => new Ty.Var(binder.Name, binder.Domain, outer.Level + 1) { InductionRow = traversed }),
        ];
        return (
            variables,
            [.. scheme.Context.Select(given => Evidence.Assume(given.Instantiate(variables)))],
            scheme.Body.Instantiate(variables));
    }

    private RwTyped Adapt(RwTyped typed, Ty expected, Origin use, Origin place, Scope scope)
    {
        if (!Scheme.IsPolymorphic(expected.Head()))
        {
            return inference.Convert(Instantiate(typed, use, scope), expected, place);
        }

        if (TryKeep(typed, expected, place) is { } kept)
        {
            return kept;
        }

        var (variables, givens, body) = Open(expected, scope);
        RwTyped Inner() => Adapt(typed, body, use, place, scope.Enter(givens));
        return new RwTyped.Introduce(
            expected, Implicit.Of(variables, givens), StackGuard.IsLow ? StackGuard.Continue(Inner) : Inner());
    }

    private void Name(RwTypeBinder binder, Ty.Var variable)
    {
        if (binder.Kind is { } written && RwKinds.Convert(written) is var kind && !Kind.Unify(kind, variable.Kind))
        {
            throw RwErrors.WrongKind(
                inference.At(binder), binder.Name, RwQuoter.Brief(kind), RwQuoter.Brief(variable.Kind));
        }

        inference.TypeVariables.Bind(binder.Name, variable);
    }

    /// <summary>
    /// A polymorphic term where the expected type is unknown. It is instantiated once that type is known, and stays
    /// polymorphic if nothing says.
    /// </summary>
    private sealed class InstantiationJob(Solver solver, Origin origin, Ty expected, Action<bool> finish)
        : Job(solver, origin)
    {
        public override Stage Run(Stage stage)
        {
            var unknown = expected.Head() is Ty.Meta;
            if (unknown && stage < Stage.RowSubsumption)
            {
                SleepOn(expected);
                return Stage.RowSubsumption;
            }

            finish(unknown);
            return Stage.Done;
        }
    }
}
