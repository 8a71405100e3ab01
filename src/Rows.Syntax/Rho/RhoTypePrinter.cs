using static Rows.Syntax.RowLayout;

namespace Rows.Syntax;

/// <summary>Prints the kinds, types and schemes of λρ⇒.</summary>
internal sealed class RhoTypePrinter(RowLayout layout)
{
    public RowPhrase Kind(RhoKind kind) => StackGuard.IsLow ? StackGuard.Continue(Kind, kind) : kind switch
    {
        RhoKind.Star => layout.Star,
        RhoKind.Label => "Label",
        RhoKind.Comm => "Comm",
        RhoKind.Constraint => "Constraint",
        RhoKind.Row row => Apply("Row", Kind(row.Element).AsAtom),
        RhoKind.Arrow arrow => layout.Arrows([Kind(arrow.Domain)], Kind(arrow.Codomain)),
        _ => throw new UnreachableException(),
    };

    public RowPhrase Type(RhoType type) => StackGuard.IsLow ? StackGuard.Continue(Type, type) : type switch
    {
        RhoType.Var variable => variable.Name,
        RhoType.Con constant => constant.Name,
        RhoType.App => Application(type),
        RhoType.Arrow => Arrows(type),
        RhoType.Hole => "_",
        RhoType.Label label => layout.Label(label.Name),
        RhoType.Lab lab => layout.Lab(Type(lab.Of)),
        RhoType.Comm comm => comm.Value.ToString(),
        RhoType.Row row => layout.Row(row.Entries.Select(Field)),
        RhoType.Extension(var entries, var tail) => layout.Row(entries.Select(Field), Type(tail)),
        RhoType.Pi pi => Constructed(layout.Pi, pi.Order, pi.Fields),
        RhoType.Sigma sigma => Constructed(layout.Sigma, sigma.Order, sigma.Fields),
        RhoType.Lam lam => Bind(layout.Lambda, Binders([lam.Binder]), Type(lam.Body)).AsAtom,
        RhoType.Lift lift => Apply("Lift", Atom(lift.Function), Atom(lift.Fields)),
        RhoType.Contain(var order, var part, var whole) => layout.Contain(Type(part), Order(order), Type(whole)),
        RhoType.Concat(var order, var left, var right, var whole) =>
            layout.Concat(Type(left), Order(order), Type(right), Type(whole)),
        RhoType.All all => Apply("All", Atom(all.Predicate), Atom(all.Fields)),
        RhoType.Split(var function, var matched, var rest, var whole) =>
            Apply("Split", Atom(function), Atom(matched), Atom(rest), Atom(whole)),
        RhoType.Ind ind => Apply("Ind", Atom(ind.Fields)),
        _ => throw new UnreachableException(),
    };

    public Doc Atom(RhoType type) => Type(type).AsAtom;

    public RowPhrase Scheme(RhoScheme scheme)
    {
        var body = Qualify(scheme.Context, Type(scheme.Body));
        return scheme.Binders.IsEmpty ? body : Bind(layout.Forall, Binders(scheme.Binders), body);
    }

    public RowPhrase Qualify(ImmutableArray<RhoType> context, RowPhrase body) =>
        layout.Qualify([.. context.Select(Type)], body);

    public IEnumerable<Doc> Binders(IEnumerable<RhoTypeBinder> binders) =>
        TypeBinders(binders.Select(binder => (binder.Name, binder.Kind)), Kind);

    public Doc Field(RhoFieldType field) => layout.FieldType(
        field.Label is RhoType.Label label ? layout.Field(label.Name) : "(" + Type(field.Label).Doc + ")",
        Type(field.Type));

    private RowPhrase Application(RhoType type)
    {
        var (arguments, head) = Unchain<RhoType, Doc>(
            type, link => link is RhoType.App app ? (Atom(app.Argument), app.Function) : null);
        arguments.Reverse();
        return Apply(Type(head), arguments);
    }

    private RowPhrase Arrows(RhoType type)
    {
        var (domains, result) = Unchain<RhoType, RowPhrase>(
            type, link => link is RhoType.Arrow arrow ? (Type(arrow.Domain), arrow.Codomain) : null);
        return layout.Arrows(domains, Type(result));
    }

    private RowPhrase Constructed(string word, RhoType order, RhoType fields) =>
        new(word + Order(order) + " " + Atom(fields), RowPhrase.Application);

    private Doc Order(RhoType order) =>
        order is RhoType.Comm(Commutativity.C) ? Doc.Empty : "[" + Type(order).Doc + "]";
}
