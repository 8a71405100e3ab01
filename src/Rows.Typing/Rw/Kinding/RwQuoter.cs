using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Turns a checked type back into a tree, with lifting left implicit. An unknown becomes <c>_</c>.</summary>
internal sealed class RwQuoter(Ty whole, AliasTable aliases, bool brief) : Quoter<RwType>(whole, aliases, brief)
{
    // How much of a kind a message shows.
    private const int BriefDepth = 8;

    private readonly int _kindDepth = brief ? BriefDepth : int.MaxValue;

    public static RwType Of(Ty type, AliasTable aliases) =>
        new RwQuoter(type, aliases, brief: false).Quote(type.Zonk());

    /// <summary>One line for a message, with wide rows and deep types cut short.</summary>
    public static string Brief(Ty type, AliasTable aliases) =>
        new RwQuoter(type, aliases, brief: true).Quote(type.Zonk()).Print(PrintOptions.OneLine);

    public static string Brief(Kind kind) => Of(kind, BriefDepth).Print(PrintOptions.OneLine);

    public static RwKind Of(Kind kind, int depth = int.MaxValue) => kind.Resolved switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Of, kind, depth),
        Kind.Row row when depth > 0 => new RwKind.Row(Of(row.Field, depth - 1)),
        Kind.Arrow arrow when depth > 0 => new RwKind.Arrow(Of(arrow.Domain, depth - 1), Of(arrow.Codomain, depth - 1)),
        var basic when basic == Kind.Label => new RwKind.Label(),
        var basic when basic == Kind.Constraint => new RwKind.Constraint(),
        _ => new RwKind.Star(),
    };

    protected override RwType Variable(string name) => new RwType.Var(name);

    protected override RwType Constant(string name) => new RwType.Con(name);

    protected override RwType Application(RwType function, RwType argument) => new RwType.App(function, argument);

    protected override RwType Row(IEnumerable<(RwType Label, RwType Type)> fields) =>
        new RwType.Row([.. fields.Select(field => new RwFieldType(field.Label, field.Type))]);

    protected override RwType QuoteOwn(Ty type) => type switch
    {
        Ty.Meta => new RwType.Hole(),
        Ty.Con constant => new RwType.Con(constant.Name),
        Ty.Label label => new RwType.Label(label.Text),
        Ty.Arrow arrow => new RwType.Arrow(Quote(arrow.Domain), Quote(arrow.Codomain)),
        Ty.Qualified qualified => new RwType.Qualified(Quote(qualified.Constraint), Quote(qualified.Body)),
        Ty.Binder binder => QuoteBinder(binder),
        Ty.Lab lab => new RwType.Lab(Quote(lab.Of)),
        Ty.Data { Shape: Shape.Labeled, Fields: Ty.Row row } =>
            new RwType.Labeled(Quote(row.LabelAt(0)), Quote(row.TypeAt(0))),
        Ty.Data { Shape: Shape.Pi } data => new RwType.Pi(Quote(data.Fields)),
        Ty.Data data => new RwType.Sigma(Quote(data.Fields)),
        Ty.Lift lift => QuoteLift(lift),
        Ty.Contain contain => new RwType.Contain(
            contain.Order == Orders.R ? RwDirection.R : RwDirection.L, Quote(contain.Part), Quote(contain.Whole)),
        Ty.Concat concat => new RwType.Concat(Quote(concat.Left), Quote(concat.Right), Quote(concat.Whole)),
        _ => throw new UnreachableException(),
    };

    private RwType QuoteBinder(Ty.Binder binder)
    {
        Enter(binder);
        var body = Quote(binder.Body);
        var (name, used) = Leave();

        // Left out, the kind of a λ's variable might be read as a row's, and a lift as an application.
        var plain = binder.Domain.Resolved == Kind.Star && (binder is Ty.Forall || used);
        var bound = new RwTypeBinder(
            used || binder is Ty.Forall ? name : "_",
            plain ? null : Of(binder.Domain, _kindDepth));
        return binder is Ty.Lam ? new RwType.Lam(bound, body) : new RwType.Forall(bound, body);
    }

    // (λf. f τ) ρ is shown as ρ τ, and (λa. φ a) ρ as φ ρ.
    private RwType.App QuoteLift(Ty.Lift lift) =>
        lift.Function.Body is Ty.App { Function: Ty.Bound { Index: 0 }, Argument: var argument }
        && !argument.UsesInnermost()
            ? new RwType.App(Quote(lift.Fields), Quote(argument.Shift(-1)))
            : new RwType.App(
                Quote(Normal.Lambda(lift.Function.Name, lift.Function.Domain, lift.Function.Body)), Quote(lift.Fields));
}
