using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>
/// Checks <c>case</c>, which is sugar for a function made with <c>\/</c> and <c>unlabel</c>, applied to its subject.
/// </summary>
internal sealed class CaseChecker(RhoInference inference)
{
    public RhoTyped Check(RhoTerm.Case term, Ty expected, Site? site)
    {
        var otherwise = term.Arms is [.., { Label: null } last] ? last : null;
        var arms = otherwise is null ? term.Arms : term.Arms[..^1];
        if (arms.FirstOrDefault(arm => arm.Label is null) is { } misplaced)
        {
            throw RhoErrors.MisplacedElse(inference.At(misplaced));
        }

        if (!arms.All(arm => arm.Label is RhoTerm.Label))
        {
            return inference.Terms.Check(Desugar(term), expected, site);
        }

        var span = inference.At(term);
        var written = inference.Data.FreshRow([.. arms.Select(arm => arm.Label!)], span).Row;
        var listed = new Ty.Data(Shape.Sigma, Orders.C, inference.Session.Theory.Normalise(written));
        RhoTyped.Cases Arms()
        {
            RhoTyped[] typed = [.. arms.Select((arm, i) => Arm(arm, written.TypeAt(i), expected, site))];
            return new(
                term,
                listed,
                expected,
                listed.Fields == written ? typed : Array.ConvertAll(written.SortedPlaces(), i => typed[i]));
        }
        if (otherwise is null)
        {
            var subject = inference.Terms.Settled(term.Scrutinee, listed, null);
            return new RhoTyped.App(term, expected, Arms(), [subject]);
        }

        var (elim, _) = new RhoHeads(inference, span).Elim(term, listed.Fields, Orders.C, "case");
        var handlers = (Ty.Arrow)((Ty.Arrow)elim.Type).Codomain;
        var (rest, whole) = ((Ty.Arrow)handlers.Domain, (Ty.Arrow)handlers.Codomain);
        inference.Solver.Equate(whole.Codomain, expected, new Origin(span, site));
        var scrutinee = inference.Terms.Settled(term.Scrutinee, whole.Domain, null);
        return new RhoTyped.App(term, expected, elim, [Arms(), Arm(otherwise, rest.Domain, expected, site), scrutinee]);
    }

    /// <summary>With a computed label there is no literal row of the cases, so they are combined one by one.</summary>
    private static RhoTerm.Let Desugar(RhoTerm.Case term)
    {
        // No parser makes a name with a % in it, so none of these can capture.
        static RhoTerm.Var Temporary(string name, Node source) => new("%" + name) { Span = source.Span };
        var (subject, payload) = (Temporary("subject", term.Scrutinee), Temporary("payload", term));
        var labels = term.Arms.Select((arm, i) => Temporary("label" + Literals.Integer(i), arm.Label ?? term)).ToList();

        // A let, unlike an applied lambda, hands the expected type on to the arm.
        RhoTerm Handler(RhoArm arm, int i) => arm.Label is null
            ? new RhoTerm.Lam(arm.Binder, arm.Body) { Span = arm.Span }
            : new RhoTerm.Lam(
                new RhoBinder(payload.Name, null),
                new RhoTerm.Let(arm.Binder.Name, arm.Binder.Type, new RhoTerm.Unlabel(payload, labels[i]), arm.Body)
                    .At(arm.Span));

        var handlers = term.Arms.Select(Handler).ToList();
        var nothing = new RhoType.Sigma(new RhoType.Comm(Commutativity.C), new RhoType.Row([]));
        var first = new RhoTerm.Lam(new RhoBinder(payload.Name, nothing), new RhoTerm.Case(payload, []));
        RhoTerm body = new RhoTerm.App(
            handlers.Skip(1)
                .Aggregate(handlers.Count == 1 ? new RhoTerm.Branch(first, handlers[0]) : handlers[0], Join),
            subject);
        for (var i = term.Arms.Length - 1; i >= 0; i--)
        {
            body = term.Arms[i].Label is { } label ? new RhoTerm.Let(labels[i].Name, null, label, body) : body;
        }

        return new RhoTerm.Let(subject.Name, null, term.Scrutinee, body) { Span = term.Span };

        static RhoTerm Join(RhoTerm left, RhoTerm right) => new RhoTerm.Branch(left, right);
    }

    private RhoTyped Arm(RhoArm arm, Ty payload, Ty expected, Site? site) =>
        inference.Terms.Settled(
            new RhoTerm.Lam(arm.Binder, arm.Body) { Span = arm.Span }, new Ty.Arrow(payload, expected), site);
}
