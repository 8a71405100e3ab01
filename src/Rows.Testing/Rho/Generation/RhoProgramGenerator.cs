using Rows.Syntax;
using static Rows.Testing.RhoForms;
using Known = Rows.Testing.Known<Rows.Syntax.RhoTerm, Rows.Syntax.RhoType>;

namespace Rows.Testing;

/// <summary>Makes a program: a few declarations, and a <c>main</c> that holds a use of each and no function.</summary>
internal sealed class RhoProgramGenerator(RhoTermGenerator terms)
{
    private readonly List<RhoDecl> _declarations = [];
    private RhoScope _scope = new(Depth: 2);

    private Choices Choices => terms.Choices;

    public RhoProgram Program()
    {
        var uses = Choices.Many(1, 2, () => Choices.ByRule(
            (6, Expression), (10, Polymorphic), (1, Recursive), (1, Newtype), (2, Class), (1, Function), (1, Open)));
        var (body, type) = terms.Schemes.Gather(Enumerable.Reverse(uses));
        return new RhoProgram([.. _declarations, Define("main", type, body)]);
    }

    private RhoDecl.Def Define(string name, RhoType type, RhoTerm body) =>
        new(name, terms.Annotate.KeepsSignature() ? type : null, body);

    private Known Expression()
    {
        var type = terms.Types.Data(_scope);
        return new Known(terms.Term(type, _scope with { Depth = 3 }), type);
    }

    private Known Polymorphic()
    {
        var (definition, call) = terms.Schemes.Definition(_scope);
        _declarations.Add(definition);
        return Offer(call);
    }

    private Known Function()
    {
        var (name, domain, result) = (terms.Names.Fresh("f"), terms.Types.Any(_scope), terms.Types.Data(_scope));
        _declarations.Add(Define(name, domain.To(result), terms.Term(domain.To(result), _scope with { Depth = 3 })));
        _scope = _scope.Bind(name, domain.To(result));
        return new Known(new RhoTerm.Var(name).Call(terms.Term(domain, _scope.Inner)), result);
    }

    // def f : forall r. Pi <l : τ, … | r> -> σ = \x. M, where M may select each l of x
    private Known Open()
    {
        var fields = terms.Shapes.Row(1, 4, () => terms.Types.Data(_scope, 1));
        var cut = Choices.Between(1, fields.Count);
        var (name, record, tail) = (terms.Names.Fresh("f"), terms.Names.Fresh("x"), new RhoType.Var("r"));
        var result = Choices.OneOf(fields[..cut]).Type;
        var inner = fields[..cut].Aggregate(
            _scope.Inner, (scope, field) => scope.Know(RhoBuilder.Var(record).Select(field.Label), field.Type));
        var parameter = Pi(C, tail.Extend(fields[..cut].Select(field => RhoBuilder.Field(field.Label, field.Type))));
        _declarations.Add(new RhoDecl.Def(
            name,
            new RhoScheme([tail.Name], [], parameter.To(result)),
            new RhoTerm.Lam(record, terms.Term(result, inner))));
        var argument = terms.Stated(Pi(C, Row(terms.Shapes.Permute(fields))), _scope.Inner);
        return Offer(new Known(terms.Annotate.Instance(name, Row(fields[cut..])).Call(argument), result));
    }

    // def f : Int -> τ = \n. if n <= 0 then M else N (f (n - 1))
    private Known Recursive()
    {
        var (self, count, type) =
            (new RhoTerm.Var(terms.Names.Fresh("f")), new RhoTerm.Var("n"), terms.Types.Data(_scope));
        var body = new RhoTerm.If(
            new RhoTerm.Binary(RhoOperator.LessOrEqual, count, 0),
            terms.Term(type, _scope.Inner),
            terms.Stated(type.To(type), _scope.Bind(count.Name, Int))
                .Call(self.Call(new RhoTerm.Binary(RhoOperator.Subtract, count, 1))));
        _declarations.Add(new RhoDecl.Def(self.Name, Int.To(type), new RhoTerm.Lam(count.Name, body)));
        return Offer(new Known(self.Call(Choices.Below(3)), type));
    }

    private Known Newtype()
    {
        var (name, content) = (terms.Names.Fresh("T"), terms.Types.Data(_scope));
        _declarations.Add(new RhoDecl.Newtype(name, [], content));
        _scope = _scope with { Newtypes = _scope.Newtypes.Add(new(name, content)) };
        var unwrapped = new RhoTerm.Var("un" + name).Call(terms.Term(new RhoType.Con(name), _scope));
        return new Known(unwrapped, content);
    }

    // A class of two methods of one type under Eq, with instances for Int, and for an Option of any instance.
    private Known Class()
    {
        var (name, result, item) = (terms.Names.Fresh("K"), terms.Types.Data(_scope, 1), new RhoType.Var("a"));
        string[] methods = [terms.Names.Fresh("m"), terms.Names.Fresh("m")];
        RhoTerm Method(RhoType at) => terms.Annotate.Instance(Choices.OneOf(methods), at);
        RhoDecl Instance(ImmutableArray<RhoType> context, RhoType head, Func<RhoTerm> body) =>
            new RhoDecl.Instance(context, name, head, [.. methods.Select(method => new RhoMethod(method, body()))]);

        var payload = new RhoTerm.Var("z");
        var inner = _scope.Inner.Witness(payload, item).Know(Method(item), item.To(result)).Assume(Apply("Eq", item));
        RhoTerm Optional() => terms.Annotate.Instance("option", item, result)
            .Call(terms.Term(result, _scope.Inner), new RhoTerm.Lam(payload.Name, terms.Term(result, inner)));
        _declarations.AddRange(
            new RhoDecl.Class(
                [Apply("Eq", item)],
                name,
                item.Name,
                [.. methods.Select(method => new RhoMethodType(method, item.To(result)))]),
            Instance([], Int, () => terms.Lambda(Int, result, _scope.Inner)),
            Instance([Apply(name, item)], Apply("Option", item), Optional));
        var subject = Choices.OneOf(Int, Apply("Option", Int), Apply("Option", Apply("Option", Int)));
        return Offer(new Known(Method(subject).Call(terms.Term(subject, _scope.Inner)), result));
    }

    /// <summary>Gives a use a name, so that later declarations can build on it.</summary>
    private Known Offer(Known use)
    {
        var name = terms.Names.Fresh("v");
        _declarations.Add(Define(name, use.Type, use.Term));
        _scope = _scope.Bind(name, use.Type);
        return use with { Term = new RhoTerm.Var(name) };
    }
}
