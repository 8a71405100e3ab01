using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;

namespace Rows.Typing;

/// <summary>Checks a term against a type without quantifiers. To infer a type is to check against an unknown.</summary>
internal sealed class RhoTermChecker(RhoInference inference)
{
    public RhoTyped Infer(RhoTerm term, Site? site = null) =>
        Check(term, inference.Fresh(Kind.Star), site, isSole: true);

    /// <param name="term">The term.</param>
    /// <param name="expected">Its type.</param>
    /// <param name="site">The part that it plays, for messages.</param>
    /// <param name="isSole">
    /// Whether the type is an unknown made for this term alone. It can then take the term's own type, with no room for
    /// another order.
    /// </param>
    public RhoTyped Check(RhoTerm term, Ty expected, Site? site = null, bool isSole = false)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Check, term, expected, site, isSole);
        }

        var outer = inference.Enclosing;
        inference.Enclosing = term.Span.Or(outer);
        expected = Subsumption.Release(inference.Solver, expected);
        var typed = term switch
        {
            RhoTerm.Int => CheckLiteral(term, BaseTypes.Int, expected, site),
            RhoTerm.Float => CheckLiteral(term, BaseTypes.Float, expected, site),
            RhoTerm.Text => CheckLiteral(term, BaseTypes.String, expected, site),
            RhoTerm.Bool => CheckLiteral(term, BaseTypes.Bool, expected, site),

            // Label:  ℓ : ⌊ℓ⌋
            RhoTerm.Label label =>
                CheckLiteral(term, new Ty.Lab(inference.Session.Theory.Label(label.Name, label.Span)), expected, site),
            RhoTerm.Lam lambda => CheckLambda(lambda, expected, site, isSole),
            RhoTerm.TypeLam binder => throw RhoErrors.SurplusTypeBinder(inference.At(term), binder.Name),
            RhoTerm.Let let => CheckLet(let, expected, site, isSole),
            RhoTerm.If(var condition, var then, var otherwise) =>
                CheckIf(term, condition, then, otherwise, expected, site),
            RhoTerm.Binary(RhoOperator.And, var left, var right) =>
                inference.Coerce(
                    CheckIf(term, left, right, new RhoTerm.Bool(false), BaseTypes.Bool, null), expected, site),
            RhoTerm.Binary(RhoOperator.Or, var left, var right) =>
                inference.Coerce(
                    CheckIf(term, left, new RhoTerm.Bool(true), right, BaseTypes.Bool, null), expected, site),
            RhoTerm.List list => CheckList(list, expected, site, isSole),
            RhoTerm.Record record => inference.Data.CheckRecord(term, record.Fields, expected, site, isSole),
            RhoTerm.Labels labels =>
                inference.Data.CheckRecord(
                    term,
                    [.. labels.Keys.Select(key => new RhoField(key, new RhoTerm.Record([])))],
                    expected,
                    site,
                    isSole),
            RhoTerm.Variant variant =>
                inference.Data.CheckLiteral(term, Shape.Sigma, [variant.Field], expected, site, isSole),
            RhoTerm.Select select => inference.Data.CheckSelect(select, expected, site, isSole),
            RhoTerm.Unlabel unlabel => inference.Data.CheckUnlabel(unlabel, expected, site),
            RhoTerm.Case cases => new CaseChecker(inference).Check(cases, expected, site),
            RhoTerm.Ind ind => inference.Signatures.CheckInd(ind, expected, site),
            RhoTerm.Concat when inference.Chains.Regroup(term, inference.Scope) is { } regrouped =>
                Check(regrouped, expected, site, isSole),
            _ => inference.Spines.Check(term, expected, site, isSole),
        };
        inference.Enclosing = outer;
        return typed;
    }

    private RhoTyped CheckLiteral(RhoTerm term, Ty type, Ty expected, Site? site) =>
        inference.Coerce(new RhoTyped.Literal(term, type), expected, site);

    // Lam:  Γ, x : τ₀ ⊢ M : τ₁  ⟹  Γ ⊢ λx. M : τ₀ → τ₁
    private RhoTyped.Lam CheckLambda(RhoTerm.Lam lambda, Ty expected, Site? site, bool isSole)
    {
        if (expected is Ty.Meta)
        {
            inference.Solver.Equate(
                new Ty.Arrow(inference.Fresh(Kind.Star), inference.Fresh(Kind.Star)),
                expected,
                new Origin(inference.At(lambda), site));
        }

        if (expected.Head() is not Ty.Arrow arrow)
        {
            var function = new Ty.Arrow(inference.Fresh(Kind.Star), inference.Fresh(Kind.Star));
            throw new Fault(
                inference.Session.Errors.Mismatch(
                    new Origin(inference.At(lambda), site),
                    function,
                    expected,
                    new Mismatch(Clash.Form, function, expected)));
        }

        var parameter = new Local(lambda.Binder.Name, arrow.Domain);
        if (lambda.Binder.Type is not { } annotation)
        {
            return new RhoTyped.Lam(lambda, parameter, Under(parameter, lambda.Body, arrow.Codomain, site, isSole));
        }

        // The argument is coerced to the annotation, which is what the body sees.
        var seen = new Local(parameter.Name, inference.Read(annotation, Kind.Star));
        var argument = inference.Coerce(
            new RhoTyped.Variable(new RhoTerm.Var(parameter.Name) { Span = lambda.Binder.Span }, parameter),
            seen.Type,
            site);
        return argument is RhoTyped.Variable
            ? new RhoTyped.Lam(lambda, seen, Under(seen, lambda.Body, arrow.Codomain, site, isSole))
            : new RhoTyped.Lam(
                lambda,
                parameter,
                new RhoTyped.Let(lambda.Body, seen, argument, Under(seen, lambda.Body, arrow.Codomain, site, isSole)));
    }

    // Let:  Γ ⊢ M : σ₀    Γ, x : σ₀ ⊢ N : σ₁  ⟹  Γ ⊢ let x : σ₀ = M in N : σ₁
    private RhoTyped.Let CheckLet(RhoTerm.Let let, Ty expected, Site? site, bool isSole)
    {
        var signature = let.Scheme is null ? null : inference.Signatures.Read(let.Scheme);
        var type = signature?.Type ?? inference.Fresh(Kind.Star);
        var value = signature is null
            ? Check(let.Value, type, isSole: true)
            : inference.Signatures.Check(let.Value, signature);
        inference.Solver.Settle();
        var local = new Local(let.Name, type);
        return new RhoTyped.Let(let, local, value, Under(local, let.Body, expected, site, isSole));
    }

    // If:  M : Bool    N₀ : τ    N₁ : τ  ⟹  if M then N₀ else N₁ : τ
    private RhoTyped.If CheckIf(
        RhoTerm term, RhoTerm condition, RhoTerm then, RhoTerm otherwise, Ty expected, Site? site) =>
        new(
            term,
            expected,
            Settled(condition, BaseTypes.Bool, null),
            Settled(then, expected, site),
            Check(otherwise, expected, site));

    // List:  Mᵢ : τ  ⟹  [M₁, …] : List τ
    private RhoTyped CheckList(RhoTerm.List list, Ty expected, Site? site, bool isSole)
    {
        var element = expected is Ty.App app && app.Function == BaseTypes.List
            ? app.Argument
            : inference.Fresh(Kind.Star);
        var coercion = inference.Subsume(BaseTypes.List.Apply(element), expected, new Origin(inference.At(list), site));
        return RhoInference.Coerced(
            new RhoTyped.List(
                list,
                element,
                [.. list.Items.Select(item => Settled(item, element, site, isSole && list.Items.Length == 1))]),
            expected,
            coercion);
    }

    /// <summary>
    /// Checks a term, and then takes the solver's early stages, so that what comes next knows all it can.
    /// </summary>
    public RhoTyped Settled(RhoTerm term, Ty expected, Site? site, bool isSole = false)
    {
        var typed = Check(term, expected, site, isSole);
        inference.Solver.Settle();
        return typed;
    }

    private RhoTyped Under(Local local, RhoTerm body, Ty expected, Site? site, bool isSole)
    {
        var mark = inference.Locals.Count;
        inference.Locals.Bind(local.Name, local);
        var typed = Check(body, expected, site, isSole);
        inference.Locals.DropTo(mark);
        return typed;
    }
}
