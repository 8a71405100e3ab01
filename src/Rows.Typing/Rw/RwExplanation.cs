using Rows.Syntax;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Shows the derivations of Rω under the note's names for their rules.</summary>
internal sealed class RwExplanation(AliasTable aliases)
{
    public Derivation Of(RwTyped typed) => (typed = Significant(typed)) switch
    {
        RwTyped.Proof proof => Of(proof.Evidence, default),
        RwTyped.Variable or RwTyped.Named => Node("T-VAR", typed, () => []),
        RwTyped.Label => Node("T-SING", typed, () => []),
        RwTyped.Lam lambda => Node("T-→I", typed, () => [Of(lambda.Body)]),
        RwTyped.App app => Application(app),
        RwTyped.Introduce introduce => Node(
            introduce.Binders.Any(binder => binder.Type is not null) ? "T-∀I" : "T-⇒I",
            typed,
            () => [Of(introduce.Body)],
            () => "under " + List(introduce.Binders)),
        RwTyped.Instantiate { Arguments: [{ Type: not null }, ..] } applied =>
            Node("T-∀E", typed, () => [Of(applied.Subject)], () => "at " + List(applied.Arguments)),
        RwTyped.Instantiate discharged => Node("T-⇒E", typed, () =>
            [Of(discharged.Subject), .. discharged.Arguments.Select(proof => Of(proof.Evidence!, typed.Term.Span))]),
        RwTyped.Cast cast => Node("T-≡", typed, () => [Of(cast.Subject)], () => "by E-SING"),
        RwTyped.Let let => Node("Let", typed, () => [Of(let.Value), Of(let.Body)]),
        RwTyped.Labeled labeled => Node("T-▹I", typed, () => [Of(labeled.Key), Of(labeled.Value)]),
        RwTyped.Unlabel unlabel => Node("T-▹E", typed, () => [Of(unlabel.Operand), Of(unlabel.Key)]),
        RwTyped.Record record =>
            Node("Record", typed, () => record.Values.Prepend(record.Key).OfType<RwTyped>().Select(Of)),
        _ => throw new UnreachableException(),
    };

    /// <summary>The derivation past its filled holes, and past the uses of T-≡ that change nothing.</summary>
    private static RwTyped Significant(RwTyped typed)
    {
        while (typed switch
        {
            RwTyped.Hole hole => hole.Filling,
            RwTyped.Cast cast when cast.Type.Zonk().Equals(cast.Subject.Type.Zonk()) => cast.Subject,
            _ => null,
        } is { } inner)
        {
            typed = inner;
        }

        return typed;
    }

    // An operation on rows is applied to each of its operands under one and the same term.
    private Derivation Application(RwTyped.App app)
    {
        if (app.Term is RwTerm.App)
        {
            return Node("T-→E", app, () => [Of(app.Function), Of(app.Argument)]);
        }

        var (operands, head) = (new Stack<RwTyped>(), (RwTyped)app);
        for (; head is RwTyped.App partial; head = partial.Function)
        {
            operands.Push(partial.Argument);
        }

        var rule = app.Term switch
        {
            RwTerm.Prj => "T-ΠE",
            RwTerm.Inj => "T-ΣI",
            RwTerm.Concat => "T-ΠI",
            RwTerm.Branch => "T-ΣE",
            RwTerm.Syn => "T-syn",
            RwTerm.Ana => "T-ana",
            _ => "T-fold",
        };
        return Node(rule, app, () => ((RwTyped.Operator)head).Evidence is { } evidence
            ? [.. operands.Select(Of), Of(evidence, app.Term.Span)]
            : operands.Select(Of));
    }

    private Derivation Of(Evidence evidence, SourceSpan span)
    {
        var found = evidence.Found;
        var rule = found.Rule switch
        {
            Rule.Local => "N-AX",
            Rule.ContainRefl => "N-REFL",
            Rule.ContainTrans => "N-TRANS",
            Rule.LiftContain => "N-≲LIFT",
            Rule.LiftConcat => "N-⊙LIFT",
            Rule.ConcatContainL => "N-⊙≲L",
            Rule.ConcatContainR => "N-⊙≲R",
            var other => other.ToString(),
        };
        return new Derivation(
            rule,
            span,
            () => Show(evidence.Conclusion),
            () => found.Premises.Select(premise => Of(premise, span)),
            () => EvidenceExplanation.Remark(found, Show));
    }

    private Derivation Node(
        string rule, RwTyped typed, Func<IEnumerable<Derivation>> premises, Func<string?>? evidence = null) =>
        new(
            rule,
            typed.Term.Span,
            () => $"{Abbreviation.Of(typed.Term)} : {Show(typed.Type)}",
            premises,
            evidence);

    private string List(IEnumerable<Implicit> items) =>
        string.Join(", ", items.Select(item => Show(item.Type ?? item.Evidence!.Conclusion)));

    private string Show(Ty type) => RwQuoter.Brief(type, aliases);
}
