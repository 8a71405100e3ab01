using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>A written type, as it is checked against.</summary>
/// <param name="Type">The type, with what its tails name and what it has gained.</param>
/// <param name="Named">How many of its variables are written, and so in scope in its term.</param>
/// <param name="Gains">Where it keeps what it gains. Null if it cannot gain.</param>
internal sealed record Signature(Ty Type, int Named, Gains? Gains);

/// <summary>
/// Checks terms against types that bind variables and givens: signatures, methods, and the step of <c>ind</c>.
/// </summary>
internal sealed class SignatureChecker(RhoInference inference)
{
    public Signature Read(RhoScheme scheme)
    {
        var written = inference.Read(kinds => kinds.Scheme(scheme));
        var gains = written is Ty.Forall ? inference.Gains.Next() : null;
        return new Signature(gains?.Extend(written) ?? written, scheme.Binders.Length, gains);
    }

    public RhoTyped Check(RhoTerm term, Signature signature) => Check(term, signature.Type, signature, null);

    /// <summary>
    /// Checks a method. Its class has written its type, so its variables are not in scope, and it cannot gain.
    /// </summary>
    public RhoTyped CheckMethod(RhoTerm term, Ty type) => Check(term, type, null, null);

    /// <summary>Makes rigid variables for a scheme's quantifiers, and a scope with its context as the givens.</summary>
    public static (List<Ty.Var> Variables, Scope Scope, Ty Body) Open(Ty type, Scope outer, Gains? gains)
    {
        var scheme = Scheme.Of(type);
        var variables = gains?.Variables ?? [];
        variables.AddRange(
            [.. scheme.Binders.Skip(variables.Count).Select(
                binder => new Ty.Var(binder.Name, binder.Domain, outer.Level + 1))]);
        variables = [.. variables];
        return (
            variables,
            outer.Enter([.. scheme.Context.Select(given => Evidence.Assume(given.Instantiate(variables)))], gains),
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
        var origin = new Origin(term.Row.Span.Or(span), call);
        var evidence = inference.Want(new Ty.Ind(row), origin);
        FoldRow.Watch(inference.Solver, row, origin with { Site = null });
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

    // SchemeI, QualI:  Γ, ā, ψ̄ ⊢ M : τ  ⟹  Γ ⊢ M : ∀ā. ψ̄ ⇒ τ
    private RhoTyped Check(RhoTerm term, Ty type, Signature? written, Site? site)
    {
        if (!Scheme.IsPolymorphic(type))
        {
            return inference.Terms.Check(term, type, site);
        }

        var (variables, scope, body) = Open(type, inference.Scope, written?.Gains);
        var named = variables[..(written?.Named ?? 0)];
        var typed = Within(scope, named, written is null ? variables : named, term, body, site);
        return new RhoTyped.Introduce(type, Implicit.Of(variables, scope.Givens), typed);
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
