using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Shows the derivations of λρ⇒ under the paper's names for their rules.</summary>
internal sealed class RhoExplanation(AliasTable aliases)
{
    // A type of more nodes is cut short, since it may be shown at every step.
    private const int LargestShown = 120;

    private EvidenceExplanation Entailment => field ??= new(Show);

    public Derivation Of(RhoTyped typed) => typed switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Of, typed),
        RhoTyped.Proof proof => Entailment.Of(proof.Evidence, default),
        RhoTyped.Variable => Node("Var", typed),
        RhoTyped.Named named => Node(named.Global is Global.Method ? "Method" : "Var", typed),
        RhoTyped.Literal => Node(typed.Term is RhoTerm.Label ? "Label" : "Literal", typed),
        RhoTyped.Lam lambda => Node("Lam", typed, () => [Of(lambda.Body)]),
        RhoTyped.App { Function: RhoTyped.Operator form } app =>
            Node(form.Form.ToString(), typed, () => [.. app.Arguments.Select(Of), Proof(form.Evidence, typed)]),
        RhoTyped.App app => Node("App", typed, () => [Of(app.Function), .. app.Arguments.Select(Of)]),
        RhoTyped.Introduce introduce => Node(
            introduce.Binders.Any(binder => binder.Type is not null) ? "SchemeI" : "QualI",
            typed,
            () => [Of(introduce.Body)],
            () => Assumed(introduce.Binders)),
        RhoTyped.Instantiate instantiate => Instantiation(instantiate),
        RhoTyped.Annotated annotated => Node("Annot", typed, () => [Of(annotated.Subject)]),
        RhoTyped.Sub sub when AreEqual(sub.Subject.Type, sub.Type) => Of(sub.Subject),
        RhoTyped.Sub sub =>
            Node("Sub", typed, () => [Of(sub.Subject), Of(sub.Coercion, sub.Subject.Type, sub.Type, typed.Term.Span)]),
        RhoTyped.Let let => Node("Let", typed, () => [Of(let.Value), Of(let.Body)]),
        RhoTyped.If branch => Node("If", typed, () => [Of(branch.Condition), Of(branch.Then), Of(branch.Otherwise)]),
        RhoTyped.List list => Node("List", typed, () => list.Items.Select(Of)),
        RhoTyped.Data data => Node(
            data.Shape == Shape.Pi ? "Prod" : "Sum",
            typed,
            () => data.Values.Prepend(data.Label).OfType<RhoTyped>().Select(Of)),
        RhoTyped.Unlabel unlabel => Node("Unlabel", typed, () => [Of(unlabel.Operand), Of(unlabel.Label)]),
        RhoTyped.Select select =>
            Node("Select", typed, () => [Of(select.Operand), Of(select.Label), Proof(select.Evidence, typed)]),
        RhoTyped.Cases cases => new Derivation(
            "Case",
            typed.Term.Span,
            () => Judgement(Handler((RhoTerm.Case)typed.Term), typed.Type),
            () => cases.Arms.Select(Of)),
        RhoTyped.Ind ind => Node(
            "Ind",
            typed,
            () => [Of(ind.Step), Of(ind.Start), Proof(ind.Evidence, typed)],
            () => Assumed(Implicit.Of(ind.Scope.Variables, [ind.Scope.Extends, ind.Scope.Completes]))),
        _ => throw new UnreachableException(),
    };

    private static bool AreEqual(Ty left, Ty right) => left.Zonk().Equals(right.Zonk());

    // The labelled arms of a case, as the function that they are.
    private static RhoTerm.Lam Handler(RhoTerm.Case term)
    {
        var arms = term.Arms.RemoveAll(arm => arm.Label is null);
        bool Taken(string name) => arms.Any(arm => arm.Free.Contains(new Variable(Namespace.Term, name)));
        var name = Taken("v") ? Substitution.Fresh("v", Taken) : "v";
        return new RhoTerm.Lam(new RhoBinder(name, null), new RhoTerm.Case(new RhoTerm.Var(name), arms));
    }

    private Derivation Node(
        string rule, RhoTyped typed, Func<IEnumerable<Derivation>>? premises = null, Func<string?>? evidence = null) =>
        new(rule, typed.Term.Span, () => Judgement(typed.Term, typed.Type), premises, evidence);

    private string Judgement(RhoTerm term, Ty type) => $"{Abbreviation.Of(term)} : {Show(type)}";

    private Derivation Instantiation(RhoTyped.Instantiate instantiate)
    {
        var proofs = instantiate.Arguments.Select(argument => argument.Evidence).OfType<Evidence>().ToList();
        var types = instantiate.Arguments.Select(argument => argument.Type).OfType<Ty>().ToList();
        return Node(
            proofs.Count > 0 ? "QualE" : "SchemeE",
            instantiate,
            () => [Of(instantiate.Subject), .. proofs.Select(proof => Proof(proof, instantiate))],
            () => types.Count == 0 ? null : Chosen(instantiate.Subject.Type, types));
    }

    // The variables have the names that the premise shows.
    private string Chosen(Ty scheme, List<Ty> types) => InFull(scheme) is { } shown
        ? string.Join('\n', shown.Binders.Zip(types, (binder, type) => $"{binder.Name} := {Show(type)}"))
        : "at " + string.Join(", ", types.Select(Show));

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
            Coercion.Permutation { Literal: { } literal } => Of(literal, source, target, span),
            Coercion.Permutation permutation => Step("Permute", () => [Entailment.Of(permutation.Evidence, span)]),
            _ when AreEqual(source, target) => Step("Refl"),
            Coercion.Function f => Step("Arr", () =>
            [
                Of(f.Argument, f.Target.Domain, f.Source.Domain, span),
                Of(f.Result, f.Source.Codomain, f.Target.Codomain, span),
            ]),
            Coercion.Elements e => Step("Covariant", () => [Of(e.Element, e.Source.Argument, e.Target.Argument, span)]),
            Coercion.Fields f when !AreEqual(f.Source, f.Target) => Step(
                (f.Shape == Shape.Pi ? "Prod" : "Sum") + (f.Reorders ? "Row" : "Fields"),
                () => f.Each.Select((field, i) => Of(field, f.Source.TypeAt(i), f.Target.TypeAt(f.Places[i]), span)),
                () => f.Reorders ? EvidenceExplanation.Places([f.Source], f.Places, Show) : null),
            _ => Step("Decay"),
        };
    }

    private Derivation Proof(Evidence evidence, RhoTyped of) => Entailment.Of(evidence, of.Term.Span);

    private string Assumed(ImmutableArray<Implicit> binders)
    {
        string Listed(string head, IEnumerable<Ty?> types) =>
            types.OfType<Ty>().Select(Show).ToList() is [_, ..] shown ? $"{head} {string.Join(", ", shown)}" : "";

        var variables = Listed("for any", binders.Select(binder => binder.Type));
        var givens = Listed("given", binders.Select(binder => binder.Evidence?.Conclusion));
        return $"{variables}\n{givens}".Trim('\n');
    }

    private RhoScheme? InFull(Ty type) => type.Zonk().Size <= LargestShown ? RhoQuoter.Scheme(type, aliases) : null;

    private string Show(Ty type) => InFull(type)?.Print(PrintOptions.OneLine) ?? RhoQuoter.Brief(type, aliases);
}
