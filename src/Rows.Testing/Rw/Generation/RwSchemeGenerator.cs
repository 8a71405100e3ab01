using Rows.Syntax;
using static Rows.Testing.RwForms;
using Known = Rows.Testing.Known<Rows.Syntax.RwTerm, Rows.Syntax.RwType>;

namespace Rows.Testing;

/// <summary>Makes row-polymorphic functions, calls of them at literal rows, and programs of both.</summary>
internal sealed class RwSchemeGenerator(RwTermGenerator terms)
{
    private Choices Choices => terms.Choices;

    public RwHypotheses Hypotheses(RwScope scope) =>
        new(terms, terms.Shapes.Row(1, 4, () => terms.Types.Data(scope, 1)));

    /// <summary>A few declarations, and a <c>main</c> that holds a use of each and no function.</summary>
    public RwProgram Program()
    {
        List<RwDecl> declarations = [.. Postulates];
        var scope = new RwScope(Depth: 2);
        Known Expression(RwType type) => new(terms.Term(type, scope with { Depth = 3 }), type);
        Known Polymorphic()
        {
            var (name, hypotheses) = (terms.Names.Fresh("f"), Choices.Nested(() => Hypotheses(scope)));
            var (function, call) = Function(name, hypotheses, scope, inner => Exercise(hypotheses, inner.Inner));
            var value = terms.Names.Fresh("v");
            declarations.AddRange(
                new RwDecl.Def(name, function.Type, function.Term), new RwDecl.Def(value, call.Type, call.Term));
            scope = scope.Bind(value, call.Type);
            return call with { Term = new RwTerm.Var(value) };
        }

        var uses =
            Choices.Many(1, 2, () => Choices.Pick((2, () => Expression(terms.Types.Data(scope))), (3, Polymorphic)));
        var fields = terms.Shapes.Labelled(Enumerable.Reverse(uses));
        var (body, type) = fields is [var only] ? only.Type : new Known(
            new RwTerm.Record([.. fields.Select(field => new RwField(new RwTerm.Label(field.Label), field.Type.Term))]),
            Pi(Row(fields.Select(field => new Field<RwType>(field.Label, field.Type.Type)))));
        return new RwProgram([.. declarations, new RwDecl.Def("main", type, body)]);
    }

    /// <summary>A polymorphic function, bound by <c>let</c> or passed to a function of higher rank.</summary>
    public RwTerm Local(RwType goal, RwScope scope)
    {
        var fields = (goal as RwType.Pi)?.Fields.Fields();
        fields = fields is not null && terms.Shapes.Visible(fields).Count == fields.Count ? fields : null;
        var hypotheses = fields is null ? Hypotheses(scope) : new RwHypotheses(terms, fields);
        var (name, result) = (terms.Names.Fresh("g"), fields is null ? goal : Pi(hypotheses.Whole));
        var (function, call) = Function(name, hypotheses, scope, inner => new(terms.Term(result, inner), result));
        return Choices.OneIn(2)
            ? new RwTerm.Annotated(new RwTerm.Lam(name, call.Term), function.Type.To(goal))
                .Call(function.Term.Abstract(hypotheses.Binders))
            : new RwTerm.Let(name, function.Type, function.Term, call.Term);
    }

    private static Known? At(RwType type, RwTerm? term) => term is null ? null : new(term, type);

    /// <summary>The function takes a value of each abstract type, if its body uses one.</summary>
    private (Known Function, Known Call) Function(
        string name, RwHypotheses hypotheses, RwScope scope, Func<RwScope, Known> make)
    {
        var offered = hypotheses.Inhabited.ConvertAll(type => (Name: terms.Names.Fresh("x"), Type: type));
        var (body, result) = make(offered
            .Aggregate(scope, (wider, parameter) => wider.Witness(new RwTerm.Var(parameter.Name), parameter.Type))
            .Assume(hypotheses.Givens)
            .Assume(hypotheses.Consequences));
        var used = offered.FindAll(parameter => body.FreeVariables().Contains(parameter.Name));
        var function = Enumerable.Reverse(used).Aggregate(new Known(body, result), (rest, parameter) =>
            new(new RwTerm.Lam(terms.Binder(parameter.Name, parameter.Type), rest.Term), parameter.Type.To(rest.Type)));
        var call = (terms.Keeps() ? hypotheses.Binders : [])
            .Aggregate<RwTypeBinder, RwTerm>(new RwTerm.Var(name), (head, binder) =>
                new RwTerm.TypeApp(head, hypotheses.Instantiate(new RwType.Var(binder.Name))))
            .Call(
                used.Select(parameter => terms.Term(hypotheses.Instantiate(parameter.Type), scope with { Depth = 0 })));
        return (
            function with { Type = Close(hypotheses.Binders, Choices.Shuffle(hypotheses.Givens), function.Type) },
            new Known(call, hypotheses.Instantiate(result)));
    }

    /// <summary>A term whose value depends on the proof of a predicate, or on a walk over a row.</summary>
    private Known Exercise(RwHypotheses hypotheses, RwScope scope)
    {
        var (row, function) = (hypotheses.Whole, terms.Types.Lifter());
        return Choices.ByRule(
            (8, () => Exercise(Choices.OneOf(hypotheses.Consequences), scope)),
            (1, () => At(Pi(Lift(function, row)), terms.Generics.Syn(function, row, scope))),
            (1, () => At(Sigma(row), terms.Generics.Any(Sigma(row), scope))),
            (1, () => At(A, terms.Generics.Fold(row, A, scope))));
    }

    private Known? Exercise(RwType fact, RwScope scope) => fact switch
    {
        RwType.Contain contain =>
            (Choices.OneIn(2) ? At(Sigma(contain.Whole), terms.Data.Inject(contain, scope)) : null)
            ?? At(Pi(contain.Part), terms.Data.Project(contain, scope)),
        RwType.Concat concat when scope.CanMake(Sigma(concat.Whole)) && Choices.OneIn(2) => Retag(concat, scope),
        RwType.Concat concat => At(Pi(concat.Whole), terms.Data.Join(concat, scope)),
        _ => throw new UnreachableException(),
    };

    // Each handler puts its case back under a tag of its own, so the result shows which was taken, and with what.
    private Known Retag(RwType.Concat fact, RwScope scope)
    {
        var sides = terms.Shapes.Labelled([Sigma(fact.Left), Sigma(fact.Right)]);
        var result = sides.Count == 2 ? Sigma(Row(sides)) : A;
        RwTerm Tag(Field<RwType> side)
        {
            var variant = new RwTerm.Labeled(new RwTerm.Label(side.Label), new RwTerm.Var("x"));
            var tagged = new RwTerm.Inj(RwDirection.L, terms.Annotate(variant, Sigma(Row([side]))));
            return terms.Annotate(new RwTerm.Lam("x", tagged), side.Type.To(result));
        }

        var handler = sides is [var left, var right]
            ? new RwTerm.Branch(Tag(left), Tag(right))
            : terms.Data.Branch(fact, result, scope);
        var whole = Sigma(fact.Whole);
        return new Known(terms.Annotate(handler, whole.To(result)).Call(terms.Term(whole, scope)), result);
    }
}
