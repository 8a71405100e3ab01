using Rows.Syntax;
using static Rows.Testing.RhoForms;
using Known = Rows.Testing.Known<Rows.Syntax.RhoTerm, Rows.Syntax.RhoType>;

namespace Rows.Testing;

/// <summary>Makes row-polymorphic functions, and calls of them at literal rows.</summary>
internal sealed class RhoSchemeGenerator(RhoTermGenerator terms)
{
    private Choices Choices => terms.Choices;

    public RhoHypotheses Hypotheses(RhoScope scope) =>
        new(terms, scope, terms.Shapes.Row(1, 5, () => terms.Types.Data(scope, 1)));

    /// <summary>A definition whose result shows what several of its constraints' proofs do, and a call of it.</summary>
    public (RhoDecl.Def Definition, Known Call) Definition(RhoScope scope)
    {
        var (name, hypotheses) = (terms.Names.Fresh("f"), Choices.Nested(() => Hypotheses(scope)));
        var (scheme, body, parameters, result) = Function(hypotheses, scope, inner =>
            Gather(Choices.Many(1, 2, () => Exercise(Choices.OneOf(hypotheses.Consequences), inner))));
        var signed = body.Free.In(Namespace.Type).Count > 0 || terms.Annotate.KeepsSignature();
        return (
            new RhoDecl.Def(name, signed ? scheme : null, body),
            new Known(Call(name, signed, hypotheses, parameters, scope), hypotheses.Instantiate(result)));
    }

    /// <summary>A polymorphic <c>let</c>. Where the goal is a record or a variant, it abstracts over its row.</summary>
    public RhoTerm Let(RhoType goal, RhoScope scope)
    {
        var fields = ((goal as RhoType.Pi)?.Fields ?? (goal as RhoType.Sigma)?.Fields)?.Fields();
        fields = fields is not null && terms.Shapes.Visible(fields).Count == fields.Count ? fields : null;
        var hypotheses = fields is null ? Hypotheses(scope) : new RhoHypotheses(terms, scope, fields);
        var result = fields is null ? goal
            : goal is RhoType.Pi pi ? Pi(pi.Order, hypotheses.Whole)
            : (RhoType.Sigma)goal with { Fields = hypotheses.Whole };
        var (scheme, body, parameters, _) =
            Function(hypotheses, scope, inner => new(terms.Term(result, inner), result));
        var name = terms.Names.Fresh("g");
        return new RhoTerm.Let(name, scheme, body, Call(name, signed: true, hypotheses, parameters, scope));
    }

    /// <summary>The record of these terms, or of as many as the theory allows.</summary>
    public Known Gather(IEnumerable<Known> parts)
    {
        var fields = terms.Shapes.Labelled(parts);
        return fields is [var only] ? only.Type : new Known(
            new RhoTerm.Record(
                [.. fields.Select(field => new RhoField(new RhoTerm.Label(field.Label), field.Type.Term))]),
            Pi(N, Row(fields.Select(field => new Field<RhoType>(field.Label, field.Type.Type)))));
    }

    private static Known? At(RhoType type, RhoTerm? term) => term is null ? null : new(term, type);

    /// <summary>The function takes a value of each abstract type, if its body uses one.</summary>
    private (RhoScheme Scheme, RhoTerm Body, List<RhoType> Parameters, RhoType Result) Function(
        RhoHypotheses hypotheses, RhoScope scope, Func<RhoScope, Known> make)
    {
        var offered = hypotheses.Inhabited.ConvertAll(type => (Name: terms.Names.Fresh("x"), Type: type));
        var (body, result) = make(offered
            .Aggregate(scope, (wider, parameter) => wider.Witness(new RhoTerm.Var(parameter.Name), parameter.Type))
            .Assume([.. hypotheses.Givens, .. hypotheses.Consequences]));
        var used = offered.FindAll(parameter => body.FreeVariables().Contains(parameter.Name));
        var type = result;
        foreach (var parameter in Enumerable.Reverse(used))
        {
            (body, type) =
                (new RhoTerm.Lam(terms.Annotate.Binder(parameter.Name, parameter.Type), body), parameter.Type.To(type));
        }

        var scheme = new RhoScheme([.. hypotheses.Binders], [.. Choices.Shuffle(hypotheses.Givens)], type);
        return (scheme, body, used.ConvertAll(parameter => parameter.Type), result);
    }

    private RhoTerm Call(string name, bool signed, RhoHypotheses hypotheses, List<RhoType> parameters, RhoScope scope)
    {
        var instance = hypotheses.Binders.Select(binder => hypotheses.Instantiate(new RhoType.Var(binder.Name)));
        return terms.Annotate.Instance(name, signed ? instance : [])
            .Call(parameters.Select(type => terms.Term(hypotheses.Instantiate(type), scope with { Depth = 0 })));
    }

    /// <summary>A term whose value depends on the proof of a constraint.</summary>
    private Known Exercise(RhoType fact, RhoScope outer)
    {
        var (scope, data) = (outer.Inner.Assume(fact), terms.Data);
        var exercise = fact switch
        {
            RhoType.Contain(var order, var part, var whole) and RhoType.Contain contain => Choices.Below(3) switch
            {
                1 => At(Sigma(order, whole), data.Inject(contain, scope)),
                2 when part is RhoType.Row([var field]) => At(field.Type, data.Select(contain, scope)),
                _ => null,
            } ?? At(Pi(order, part), data.Project(contain, scope)),
            RhoType.Concat concat => Exercise(concat, scope),
            RhoType.Split(RhoType.Lam function, var matched, var rest, var whole) =>
                Exercise(new RhoType.Concat(C, Lift(function, matched), rest, whole), scope),
            RhoType.All(RhoType.Con(var typeClass), var row) => Exercise(typeClass, Pi(N, row), scope),
            RhoType.App(RhoType.Con(var typeClass), var type) => Exercise(typeClass, type, scope),
            RhoType.Ind(var row) => Choices.OneIn(2)
                ? At(Pi(N, row), terms.Folds.Fold(Pi(N, row), scope))
                : At(Text, terms.Folds.Constant(row, Text, scope)),
            _ => throw new UnreachableException(),
        } ?? throw new UnreachableException("Every row of the hypotheses has a record.");

        // QualI under QualE: the proof is passed as an argument, and not only used where it is found. No term form
        // asks for a Split.
        return fact is RhoType.Split || Choices.OneIn(5)
            ? exercise with { Term = new RhoTerm.Annotated(exercise.Term, new RhoScheme([], [fact], exercise.Type)) }
            : exercise;
    }

    private Known? Exercise(string typeClass, RhoType type, RhoScope scope) => typeClass == "Show"
        ? At(Text, terms.Prelude.Show(type, scope))
        : At(Bool, terms.Prelude.Compare(typeClass, type, scope));

    private Known? Exercise(RhoType.Concat fact, RhoScope scope)
    {
        var whole = Sigma(fact.Order, fact.Whole);
        if (!scope.CanMake(whole) || !Choices.OneIn(2))
        {
            return At(Pi(fact.Order, fact.Whole), terms.Data.Join(fact, scope));
        }

        // Each handler puts its case back under a tag of its own, so the result shows which was taken, and with what.
        var sides = terms.Shapes.Labelled([Sigma(fact.Order, fact.Left), Sigma(fact.Order, fact.Right)]);
        var result = sides.Count == 2 ? Sigma(C, Row(sides)) : Int;
        RhoTerm Tag(Field<RhoType> side)
        {
            var variant = new RhoTerm.Variant(new RhoField(new RhoTerm.Label(side.Label), new RhoTerm.Var("x")));
            var tagged = new RhoTerm.Inj(terms.Annotate.Term(variant, Sigma(N, Row([side]))));
            return terms.Annotate.Term(new RhoTerm.Lam("x", tagged), side.Type.To(result));
        }

        var handler = sides is [var left, var right]
            ? new RhoTerm.Branch(Tag(left), Tag(right))
            : terms.Data.Branch(fact, result, scope);
        return new Known(handler.Call(terms.Stated(whole, scope)), result);
    }
}
