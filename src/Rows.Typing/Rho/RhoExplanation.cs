using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Shows the derivations of λρ⇒ under the paper's names for their rules.</summary>
internal sealed class RhoExplanation(AliasTable aliases)
{
    private readonly EvidenceExplanation _evidence = new(type => RhoQuoter.Brief(type, aliases));

    public Derivation Of(Typed typed) => typed switch
    {
        Typed.Proof proof => _evidence.Of(proof.Evidence, default),
        Typed.Variable => Node("Var", typed),
        Typed.Named named => Node(named.Global is Global.Method ? "Method" : "Var", typed),
        Typed.Literal => Node(typed.Term is RhoTerm.Label ? "Label" : "Literal", typed),
        Typed.Lam lambda => Node("Lam", typed, () => [Of(lambda.Body)]),
        Typed.App { Function: Typed.Operator form } app =>
            Node(form.Form.ToString(), typed, () => [.. app.Arguments.Select(Of), Proof(form.Evidence, typed)]),
        Typed.App app => Node("App", typed, () => [Of(app.Function), .. app.Arguments.Select(Of)]),
        Typed.Introduce introduce => Node(
            introduce.Binders.Any(binder => binder.Type is not null)
                ? "SchemeI"
                : "QualI", typed, () => [Of(introduce.Body)], () => Assumed(introduce.Binders)),
        Typed.Instantiate instantiate => Instantiation(instantiate),
        Typed.Annotated annotated => Node("Annot", typed, () => [Of(annotated.Subject)]),
        Typed.Sub sub =>
            Node("Sub", typed, () => [Of(sub.Subject), Of(sub.Coercion, sub.Subject.Type, sub.Type, typed.Term.Span)]),
        Typed.Let let => Node("Let", typed, () => [Of(let.Value), Of(let.Body)]),
        Typed.If branch => Node("If", typed, () => [Of(branch.Condition), Of(branch.Then), Of(branch.Otherwise)]),
        Typed.List list => Node("List", typed, () => list.Items.Select(Of)),
        Typed.Data data =>
            Node(
                data.Shape == Shape.Pi ? "Prod" : "Sum",
                typed,
                () => data.Values.Prepend(data.Label).OfType<Typed>().Select(Of)),
        Typed.Unlabel unlabel => Node("Unlabel", typed, () => [Of(unlabel.Operand), Of(unlabel.Label)]),
        Typed.Select select =>
            Node("Select", typed, () => [Of(select.Operand), Of(select.Label), Proof(select.Evidence, typed)]),
        Typed.Cases cases => Node("Case", typed, () => cases.Arms.Select(Of)),
        Typed.Ind ind => Node(
            "Ind",
            typed,
            () => [Of(ind.Step), Of(ind.Start), Proof(ind.Evidence, typed)],
            () => Assumed(Implicit.Of(ind.Scope.Variables, [ind.Scope.Extends, ind.Scope.Completes]))),
        _ => throw new UnreachableException(),
    };

    private Derivation Node(
        string rule, Typed typed, Func<IEnumerable<Derivation>>? premises = null, Func<string?>? evidence = null) =>
        new(rule, typed.Term.Span, () => $"{Abbreviation.Of(typed.Term)} : {Show(typed.Type)}", premises, evidence);

    private Derivation Instantiation(Typed.Instantiate instantiate)
    {
        var proofs = instantiate.Arguments.Select(argument => argument.Evidence).OfType<Evidence>().ToList();
        var types = instantiate.Arguments.Select(argument => argument.Type).OfType<Ty>().ToList();
        return Node(
            proofs.Count > 0 ? "QualE" : "SchemeE",
            instantiate,
            () => [Of(instantiate.Subject), .. proofs.Select(proof => Proof(proof, instantiate))],
            () => types.Count == 0 ? null : "at " + string.Join(", ", types.Select(Show)));
    }

    private Derivation Of(Coercion coercion, Ty source, Ty target, SourceSpan span)
    {
        while (coercion is Coercion.Hole hole)
        {
            coercion = hole.Filling!;
        }

        Derivation Step(string rule, Func<IEnumerable<Derivation>>? premises = null, Func<string?>? evidence = null) =>
            new(rule, span, () => $"{Show(source)} <: {Show(target)}", premises, evidence);
        return coercion switch
        {
            Coercion.Never => Step("Never"),
            _ when source.Zonk().Equals(target.Zonk()) => Step("Refl"),
            Coercion.Function f =>
                Step(
                    "Arr",
                    () =>
                        [Of(f.Argument, f.Target.Domain, f.Source.Domain, span), Of(
                            f.Result, f.Source.Codomain, f.Target.Codomain, span)]),
            Coercion.Elements e => Step("Covariant", () => [Of(e.Element, e.Source.Argument, e.Target.Argument, span)]),
            Coercion.Fields f when !f.Source.Zonk().Equals(f.Target.Zonk()) => Step(
                (f.Shape == Shape.Pi ? "Prod" : "Sum") + (f.Reorders ? "Row" : "Fields"),
                () => f.Each.Select((field, i) => Of(field, f.Source.TypeAt(i), f.Target.TypeAt(f.Places[i]), span)),
                () => f.Reorders ? EvidenceExplanation.Places(f.Places) : null),
            _ => Step("Decay"),
        };
    }

    private Derivation Proof(Evidence evidence, Typed of) => _evidence.Of(evidence, of.Term.Span);

    private string Assumed(IEnumerable<Implicit> binders) =>
        "under " + string.Join(", ", binders.Select(binder => Show(binder.Type ?? binder.Evidence!.Conclusion)));

    private string Show(Ty type) => RhoQuoter.Brief(type, aliases);
}
