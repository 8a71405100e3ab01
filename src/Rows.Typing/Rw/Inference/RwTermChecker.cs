using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>Checks a term against a type, which may be or hold an unknown.</summary>
internal sealed class RwTermChecker(RwInference inference)
{
    /// <summary>The term at its own type, which keeps its quantifiers.</summary>
    public RwTyped Infer(RwTerm term)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Infer, term);
        }

        var outer = inference.Enclosing;
        inference.Enclosing = term.Span.Or(outer);
        var typed = term switch
        {
            RwTerm.TypeLam => inference.Quantifiers.InferTypeLambda(term),
            RwTerm.Let let => CheckLet(let, Infer),
            _ when RwSpineChecker.Synthesises(term) => inference.Spines.Infer(term),
            _ => Check(term, inference.Fresh(Kind.Star)),
        };
        inference.Solver.Settle();
        inference.Enclosing = outer;
        return typed;
    }

    public RwTyped Check(RwTerm term, Ty expected, Site? site = null)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Check, term, expected, site);
        }

        var outer = inference.Enclosing;
        inference.Enclosing = term.Span.Or(outer);
        var place = new Origin(inference.Enclosing, site);
        var typed = term switch
        {
            RwTerm.Let let => CheckLet(let, body => Check(body, expected, site)),
            RwTerm.Var or RwTerm.Annotated => inference.Spines.Check(term, expected, site),
            _ when Scheme.IsPolymorphic(expected.Head()) => inference.Quantifiers.Introduce(term, expected, site),
            RwTerm.TypeLam lambda => CheckTypeLambda(lambda, expected, place),
            RwTerm.Lam lambda => CheckLambda(lambda, expected, place),
            RwTerm.Label label => inference.Convert(Literal(label).Key, expected, place),
            RwTerm.Labeled labeled => CheckLabeled(labeled, expected, place),
            RwTerm.Record record => CheckRecord(record, expected, place),
            _ => inference.Spines.Check(term, expected, site),
        };
        inference.Enclosing = outer;
        return typed;
    }

    /// <summary>
    /// Checks a term, then takes the solver's early stages, so that what comes next knows all it can.
    /// </summary>
    public RwTyped Settled(RwTerm term, Ty expected, Site? site)
    {
        var typed = Check(term, expected, site);
        inference.Solver.Settle();
        return typed;
    }

    // T-▹E:  M₁ : ξ ▹ τ    M₂ : ⌊ξ⌋  ⟹  M₁ / M₂ : τ
    public RwTyped Unlabel(RwTerm term, RwTerm operand, RwTerm written)
    {
        var ((key, label), type) = (Key(written), inference.Fresh(Kind.Star));
        return new RwTyped.Unlabel(term, type, Settled(operand, Singletons.Labeled(label, type), null), key);
    }

    private RwTyped CheckTypeLambda(RwTerm.TypeLam lambda, Ty expected, Origin place) => expected.Root() is Ty.Meta
        ? inference.Convert(inference.Quantifiers.InferTypeLambda(lambda), expected, place)
        : throw RwErrors.SurplusTypeBinder(place.Span, lambda.Binder.Name, inference.Session.Errors.Show(expected));

    // T-→I:  Γ ⊢ τ₁ : ⋆    Γ, x : τ₁ ⊢ M : τ₂  ⟹  Γ ⊢ λx : τ₁. M : τ₁ → τ₂
    private RwTyped CheckLambda(RwTerm.Lam lambda, Ty expected, Origin place)
    {
        if (expected.Head() is not Ty.Arrow arrow)
        {
            arrow = new Ty.Arrow(inference.Fresh(Kind.Star), inference.Fresh(Kind.Star));
            inference.Solver.Equate(arrow, expected, place);
        }

        var domain = arrow.Domain;
        if (lambda.Binder.Type is { } annotation)
        {
            domain = inference.Read(annotation, Kind.Star);
            inference.Relate(domain, arrow.Domain, place with { Span = inference.At(lambda.Binder) });
            inference.Solver.Settle();
        }

        var (parameter, mark) = (new Local(lambda.Binder.Name, domain), inference.Locals.Count);
        inference.Locals.Bind(parameter.Name, parameter);
        var body = Check(lambda.Body, arrow.Codomain, place.Site);
        inference.Locals.DropTo(mark);
        return RwInference.Cast(new RwTyped.Lam(lambda, parameter, body), expected);
    }

    // Let:  Γ ⊢ M : τ    Γ, x : τ ⊢ N : υ  ⟹  Γ ⊢ let x : τ = M in N : υ
    private RwTyped.Let CheckLet(RwTerm.Let let, Func<RwTerm, RwTyped> checkBody)
    {
        var value = let.Type is null
            ? Infer(let.Value)
            : inference.Quantifiers.CheckSigned(let.Value, inference.Read(let.Type, Kind.Star), let.Type);
        inference.Solver.Settle();
        inference.Forms.CloseIfLarge(value.Type);
        var (local, mark) = (new Local(let.Name, value.Type), inference.Locals.Count);
        inference.Locals.Bind(local.Name, local);
        var body = checkBody(let.Body);
        inference.Locals.DropTo(mark);
        return new RwTyped.Let(let, local, value, body);
    }

    // T-▹I:  M₁ : ⌊ξ⌋    M₂ : τ  ⟹  M₁ ▹ M₂ : ξ ▹ τ
    private RwTyped CheckLabeled(RwTerm.Labeled labeled, Ty expected, Origin place)
    {
        var ((key, label), content) = (Key(labeled.Key), inference.Fresh(Kind.Star));
        var type = Singletons.Labeled(label, content);
        inference.Relate(type, expected, place);
        inference.Solver.Settle();
        var value = Check(labeled.Value, content, new Site.Field(label, place.Site));
        return RwInference.Cast(new RwTyped.Labeled(labeled, type, key, value), expected);
    }

    // Record:  Mᵢ : τᵢ  ⟹  {ℓᵢ = Mᵢ} : Π{ℓᵢ ▹ τᵢ}.  With a computed label among several, it is the ++ of its fields.
    private RwTyped CheckRecord(RwTerm.Record record, Ty expected, Origin place)
    {
        var fields = record.Fields;
        if (fields.Length > 1 && fields.Any(field => field.Label is not RwTerm.Label))
        {
            var joined = fields.Select(RwTerm (field) => new RwTerm.Record([field]) { Span = field.Span })
                .Aggregate((left, right) => new RwTerm.Concat(left, right) { Span = record.Span });
            return Check(joined, expected, place.Site);
        }

        var keys = fields.Select(field => Key(field.Label)).ToList();
        Ty[] types = [.. fields.Select(_ => inference.Fresh(Kind.Star))];
        var (row, places) =
            inference.Session.SortedRow(Kind.Star, [.. keys.Select(key => key.Label)], types, place.Span);
        inference.Relate(new Ty.Data(Shape.Pi, Orders.N, row), expected, place);
        inference.Solver.Settle();
        RwTyped[] values =
            [.. fields.Select((field, i) => Settled(field.Value, types[i], new Site.Field(keys[i].Label, place.Site)))];
        return RwInference.Cast(
            new RwTyped.Record(
                record, row, keys is [var only] ? only.Key : null, Array.ConvertAll(places, i => values[i])),
            expected);
    }

    private (RwTyped Key, Ty Label) Key(RwTerm key)
    {
        if (key is RwTerm.Label literal)
        {
            return Literal(literal);
        }

        var label = inference.Fresh(Kind.Label);
        return (Check(key, new Ty.Lab(label)), label);
    }

    // T-SING:  ℓ : ⌊ℓ⌋
    private (RwTyped Key, Ty Label) Literal(RwTerm.Label literal)
    {
        if (inference.Locals[literal.Name] is { } namesake)
        {
            inference.Session.SuspectLabel(literal.Span, literal.Name, () => namesake.Type.Head() is Ty.Lab);
        }

        var label = inference.Session.Theory.Label(literal.Name, literal.Span);
        return (new RwTyped.Label(literal, label), label);
    }
}
