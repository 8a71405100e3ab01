using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints the kinds and types of Rω.</summary>
internal sealed class RwTypePrinter(RowLayout layout)
{
    private static readonly Fixity LabeledFixity = new(PredicateLevel + 1, Associativity.Right);

    public static string Direction(RwDirection direction) => direction == RwDirection.L ? "" : "[R]";

    public RowPhrase Kind(RwKind kind) => StackGuard.IsLow ? StackGuard.Continue(Kind, kind) : kind switch
    {
        RwKind.Star => layout.Star,
        RwKind.Label => "Label",
        RwKind.Constraint => "Constraint",
        RwKind.Row row => Apply("Row", Kind(row.Element).AsAtom),
        RwKind.Arrow arrow => layout.Arrows([Kind(arrow.Domain)], Kind(arrow.Codomain)),
        _ => throw new UnreachableException(),
    };

    public RowPhrase Type(RwType type) => StackGuard.IsLow ? StackGuard.Continue(Type, type) : type switch
    {
        RwType.Var variable => variable.Name,
        RwType.Con constant => constant.Name,
        RwType.App => Application(type),
        RwType.Arrow => Arrows(type),
        RwType.ArrowCon => $"({layout.To})",
        RwType.Hole => "_",
        RwType.Label label => layout.Label(label.Name),
        RwType.Lab lab => layout.Lab(Type(lab.Of)),
        RwType.Labeled labeled => layout.Infix(Type(labeled.Key), "|>", LabeledFixity, Type(labeled.Type)),
        RwType.Row row => layout.Row(row.Entries.Select(Field)),
        RwType.Pi pi => new RowPhrase(layout.Pi + " " + Atom(pi.Fields), RowPhrase.Application),
        RwType.Sigma sigma => new RowPhrase(layout.Sigma + " " + Atom(sigma.Fields), RowPhrase.Application),
        RwType.Lam => Abstraction(layout.Lambda, type, link => link is RwType.Lam lam ? (lam.Binder, lam.Body) : null),
        RwType.Forall =>
            Abstraction(layout.Forall, type, link => link is RwType.Forall all ? (all.Binder, all.Body) : null),
        RwType.Qualified => Qualified(type),
        RwType.Contain(var direction, var part, var whole) =>
            layout.Contain(Type(part), Direction(direction), Type(whole)),
        RwType.Concat(var left, var right, var whole) => layout.Concat(Type(left), Doc.Empty, Type(right), Type(whole)),
        _ => throw new UnreachableException(),
    };

    public Doc Atom(RwType type) => Type(type).AsAtom;

    public RowPhrase? Optional(RwType? type) => type is null ? null : (RowPhrase?)Type(type);

    public IEnumerable<Doc> Binders(IEnumerable<RwTypeBinder> binders) =>
        TypeBinders(binders.Select(binder => (binder.Name, binder.Kind)), Kind);

    public Doc Binder(RwTypeBinder binder) => Binders([binder]).Single();

    public Doc Field(RwFieldType field) => layout.FieldType(
        field.Label is RwType.Label label ? layout.Field(label.Name) : "(" + Type(field.Label).Doc + ")",
        Type(field.Type));

    private RowPhrase Application(RwType type)
    {
        var (arguments, head) = Unchain<RwType, Doc>(
            type, link => link is RwType.App app ? (Atom(app.Argument), app.Function) : null);
        arguments.Reverse();
        return Apply(Type(head), arguments);
    }

    private RowPhrase Arrows(RwType type)
    {
        var (domains, result) = Unchain<RwType, RowPhrase>(
            type, link => link is RwType.Arrow arrow ? (Type(arrow.Domain), arrow.Codomain) : null);
        return layout.Arrows(domains, Type(result));
    }

    private RowPhrase Abstraction(string opening, RwType type, Func<RwType, (RwTypeBinder, RwType)?> next)
    {
        var (binders, body) = Unchain(type, next);
        return Bind(opening, Binders(binders), Type(body));
    }

    private RowPhrase Qualified(RwType type)
    {
        var (context, body) = Unchain<RwType, RowPhrase>(
            type, link => link is RwType.Qualified qualified ? (Type(qualified.Predicate), qualified.Body) : null);
        return layout.Qualify(context, Type(body));
    }
}
