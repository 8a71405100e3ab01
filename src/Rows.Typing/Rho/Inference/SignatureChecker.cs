using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Checks terms against types that bind variables and givens: signatures, methods, and the step of <c>ind</c>.
/// </summary>
internal sealed class SignatureChecker(RhoInference inference)
{
    public Ty Read(RhoScheme scheme) => inference.Read(kinds => kinds.Scheme(scheme, inference.Gains.Of(scheme)));

    // SchemeI, QualI:  Γ, ā, ψ̄ ⊢ M : τ  ⟹  Γ ⊢ M : ∀ā. ψ̄ ⇒ τ
    /// <param name="term">The term.</param>
    /// <param name="type">Its type.</param>
    /// <param name="written">
    /// The signature that the type was read from, whose variables are in scope in the term.
    /// </param>
    /// <param name="site">The term's place.</param>
    public RhoTyped Check(RhoTerm term, Ty type, RhoScheme? written, Site? site = null)
    {
        if (!Scheme.IsPolymorphic(type))
        {
            return inference.Terms.Check(term, type, site);
        }

        var (variables, givens, body) = Open(type, written);
        var typed =
            Within(inference.Scope.Enter(givens), written is null ? [] : variables, variables, term, body, site);
        return new RhoTyped.Introduce(type, Implicit.Of(variables, givens), typed);
    }

    /// <summary>Makes rigid variables for a scheme's quantifiers, and givens of its context.</summary>
    public (Ty.Var[] Variables, Evidence[] Givens, Ty Body) Open(Ty type, Node? owner)
    {
        var (scheme, level) = (Scheme.Of(type), inference.Scope.Level + 1);
        Ty.Var[] variables =
        [
            .. scheme.Binders.Select((binder, i) =>
                owner is null
                    ? new Ty.Var(binder.Name, binder.Domain, level)
                    : inference.Gains.Variable(owner, i, binder, level)),
        ];
        return (
            variables,
            [.. scheme.Context.Select(given => Evidence.Assume(given.Instantiate(variables)))],
            scheme.Body.Instantiate(variables));
    }

    // Ind:  M : ∀l t p i n. (p ⊙n ⟨l ▹ t⟩ ~ i, i ⊙n n ~ ρ) ⇒ ⌊l⌋ → f p → f i    N : f ⟨⟩    Ind ρ  ⟹  ind f ρ M N : f ρ
    public RhoTyped CheckInd(RhoTerm.Ind term, Ty expected, Site? site)
    {
        var (row, motive) = inference.Read(kinds =>
        {
            var over = kinds.AnyRow(term.Row);
            return (over, kinds.Function(term.Motive, over.Kind, Kind.Star));
        });
        var (type, span) = (motive.Apply(row), inference.At(term));
        var call = new Site.Call("ind", type, span);
        var evidence = inference.Want(new Ty.Ind(row), new Origin(term.Row.Span.Or(span), call));
        var coercion = inference.Subsume(type, expected, new Origin(span, site));

        var start =
            inference.Terms.Check(term.Base, motive.Apply(Ty.Row.Empty(row.Kind.Element)), new Site.Argument(call, 3));
        inference.Solver.Settle();
        var step = new Step(row, inference.Scope);
        var stepType =
            new Ty.Arrow(new Ty.Lab(step.Label), new Ty.Arrow(motive.Apply(step.Before), motive.Apply(step.Through)));
        var body = Within(step.Scope, [], step.Variables, term.Step, stepType, new Site.Argument(call, 2));
        return RhoInference.Coerced(
            new RhoTyped.Ind(term, type, motive, evidence, step, body, start), expected, coercion);
    }

    /// <summary>
    /// Checks a term in an inner scope. The variables that are not in scope by name may be named by <c>\@a</c>.
    /// </summary>
    private RhoTyped Within(
        Scope scope, IReadOnlyList<Ty.Var> named, IReadOnlyList<Ty.Var> all, RhoTerm term, Ty type, Site? site)
    {
        var (outer, mark) = (inference.Scope, inference.TypeVariables.Count);
        foreach (var variable in named)
        {
            inference.TypeVariables.Bind(variable.Name, variable);
        }

        for (var i = 0; i < all.Count && term is RhoTerm.TypeLam binder; i++, term = binder.Body)
        {
            inference.TypeVariables.Bind(binder.Name, all[i]);
        }

        inference.Scope = scope;
        var typed = Check(term, type, null, site);
        inference.Solver.Settle();
        inference.Scope = outer;
        inference.TypeVariables.DropTo(mark);
        return typed;
    }
}
