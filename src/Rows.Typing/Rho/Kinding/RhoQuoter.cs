using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Turns a checked type back into a tree, under the user's aliases. An unknown becomes <c>_</c>.</summary>
internal sealed class RhoQuoter(Ty whole, AliasTable aliases, bool brief) : Quoter<RhoType>(whole, aliases, brief)
{
    public static RhoScheme Scheme(Ty type, AliasTable aliases) =>
        new RhoQuoter(type, aliases, brief: false).QuoteScheme(type.Zonk());

    /// <summary>One line for a message, with wide rows and deep types cut short.</summary>
    public static string Brief(Ty type, AliasTable aliases) =>
        new RhoQuoter(type, aliases, brief: true).QuoteScheme(type.Zonk()).Print(PrintOptions.OneLine);

    public static string Brief(Kind kind) => Quote(kind, 8).Print(PrintOptions.OneLine);

    public static RhoKind Quote(Kind kind, int depth = int.MaxValue) => kind.Resolved switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Quote, kind, depth),
        Kind.Row row when depth > 0 => new RhoKind.Row(Quote(row.Field, depth - 1)),
        Kind.Arrow arrow when depth > 0 =>
            new RhoKind.Arrow(Quote(arrow.Domain, depth - 1), Quote(arrow.Codomain, depth - 1)),
        var basic when basic == Kind.Label => new RhoKind.Label(),
        var basic when basic == Kind.Comm => new RhoKind.Comm(),
        var basic when basic == Kind.Constraint => new RhoKind.Constraint(),
        _ => new RhoKind.Star(),
    };

    private RhoScheme QuoteScheme(Ty type)
    {
        List<Kind> kinds = [];
        List<RhoType> context = [];

        // A method's own quantifiers follow its class constraint, and are moved out to join the first.
        while (Typing.Scheme.IsPolymorphic(type))
        {
            var scheme = Typing.Scheme.Of(type);
            scheme.Binders.ForEach(Enter);
            kinds.AddRange(scheme.Binders.Select(binder => binder.Domain));
            context.AddRange(scheme.Context.Select(Quote));
            type = scheme.Body;
        }

        var body = Quote(type);
        var binders = new RhoTypeBinder[kinds.Count];
        for (var i = binders.Length - 1; i >= 0; i--)
        {
            var (name, used) = Leave();
            binders[i] = new RhoTypeBinder(name, Annotation(kinds[i], used));
        }

        return new RhoScheme([.. binders], [.. context], body);
    }

    /// <summary>A kind is left out where its variable's uses bring it back.</summary>
    private static RhoKind? Annotation(Kind kind, bool used) =>
        kind.Resolved == Kind.Star
            || (used
                && (kind.Resolved == Kind.Label || kind.Resolved == Kind.Comm || Kind.AreEqual(kind, Kind.StarRow)))
            ? null
            : Quote(kind);

    protected override RhoType Variable(string name) => new RhoType.Var(name);

    protected override RhoType Constant(string name) => new RhoType.Con(name);

    protected override RhoType Application(RhoType function, RhoType argument) => new RhoType.App(function, argument);

    protected override RhoType Row(IEnumerable<(RhoType Label, RhoType Type)> fields) =>
        new RhoType.Row([.. fields.Select(field => new RhoFieldType(field.Label, field.Type))]);

    protected override RhoType QuoteOwn(Ty type) => type switch
    {
        Ty.Meta => new RhoType.Hole(),
        Ty.Con when type == Orders.N => new RhoType.Comm(Commutativity.N),
        Ty.Con when type == Orders.C => new RhoType.Comm(Commutativity.C),
        Ty.Con constant => new RhoType.Con(constant.Name),
        Ty.Label label => new RhoType.Label(label.Text),
        Ty.Arrow arrow => new RhoType.Arrow(Quote(arrow.Domain), Quote(arrow.Codomain)),
        Ty.Lab lab => new RhoType.Lab(Quote(lab.Of)),
        Ty.Data { Shape: Shape.Pi } data => new RhoType.Pi(QuoteOrder(data.Order), Quote(data.Fields)),
        Ty.Data data => new RhoType.Sigma(QuoteOrder(data.Order), Quote(data.Fields)),
        Ty.Lam lambda => QuoteFunction(lambda),
        Ty.Lift lift => new RhoType.Lift(Quote(lift.Function), Quote(lift.Fields)),
        Ty.Contain contain => new RhoType.Contain(QuoteOrder(contain.Order), Quote(contain.Part), Quote(contain.Whole)),
        Ty.Concat concat =>
            new RhoType.Concat(QuoteOrder(concat.Order), Quote(concat.Left), Quote(concat.Right), Quote(concat.Whole)),
        Ty.All all => new RhoType.All(Quote(all.Predicate), Quote(all.Fields)),
        Ty.Split split =>
            new RhoType.Split(Quote(split.Function), Quote(split.Matched), Quote(split.Rest), Quote(split.Whole)),
        Ty.Ind ind => new RhoType.Ind(Quote(ind.Fields)),
        _ => throw new UnreachableException(),
    };

    // An unknown commutativity is not what a message is about, so it is left out, as [C] is.
    private RhoType QuoteOrder(Ty order) => Quote(order is Ty.Meta ? Orders.C : order);

    private RhoType QuoteFunction(Ty.Lam lambda)
    {
        Enter(lambda);
        var body = Quote(lambda.Body);
        var (name, used) = Leave();

        // η:  λa. f a  is  f
        return body is RhoType.App(var function, RhoType.Var argument) && argument.Name == name
            && !function.FreeVariables().Contains(name)
            ? function
            : new RhoType.Lam(new RhoTypeBinder(used ? name : "_", null), body);
    }
}
