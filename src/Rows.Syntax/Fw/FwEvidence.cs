namespace Rows.Syntax;

/// <summary>The types of the evidence for row constraints. In each, <c>k</c> is the kind of the rows' fields.</summary>
internal static class FwEvidence
{
    public static FwKind Star { get; } = new FwKind.Star();

    /// <summary>A literal list of fields, annotated only where a bare <c>{}</c> would have the wrong kind.</summary>
    public static FwType Row(FwKind k, ImmutableArray<FwType> fields) =>
        new FwType.List(fields, fields.IsEmpty && k is not FwKind.Star ? k : null);

    // ⊗{ ∀a. ⊗a⟦whole⟧ → ⊗a⟦part⟧,  ∀a. ⊕a⟦part⟧ → ⊕a⟦whole⟧ }
    public static FwType Contain(FwKind k, FwType part, FwType whole)
    {
        var a = Fresh("a", part, whole);
        return Product(
            ForEachView(a, k, Arrows(Record(a, whole), Record(a, part))),
            ForEachView(a, k, Arrows(Variant(a, part), Variant(a, whole))));
    }

    // ⊗{ ∀a. ⊗a⟦left⟧ → ⊗a⟦right⟧ → ⊗a⟦whole⟧,  ∀a t. (⊕a⟦left⟧ → t) → (⊕a⟦right⟧ → t) → ⊕a⟦whole⟧ → t,
    //    left ≲ whole,  right ≲ whole }
    public static FwType Concat(FwKind k, FwType left, FwType right, FwType whole)
    {
        var (a, t) = (Fresh("a", left, right, whole), Fresh("t", left, right, whole));
        var branch = Arrows(Arrows(Variant(a, left), t), Arrows(Variant(a, right), t), Variant(a, whole), t);
        return Product(
            ForEachView(a, k, Arrows(Record(a, left), Record(a, right), Record(a, whole))),
            ForEachView(a, k, new FwType.Forall(t.Name, Star, branch)),
            Contain(k, left, whole),
            Contain(k, right, whole));
    }

    // ∀(l : ★) (t : k) (p i n : [k]). p ⊙ {t} ~ i → i ⊙ n ~ row → label → motive p → motive i
    public static FwType Step(FwKind k, FwType row, FwType labelType, FwType motive)
    {
        FwType.Var Bound(string name) => Fresh(name, row, labelType, motive);
        var (l, t, p, i, n) = (Bound("l"), Bound("t"), Bound("p"), Bound("i"), Bound("n"));
        var body = Arrows(
            Concat(k, p, Row(k, [t]), i),
            Concat(k, i, n, row),
            labelType,
            new FwType.App(motive, p),
            new FwType.App(motive, i));
        var rows = new FwKind.List(k);
        var overRows =
            new FwType.Forall(p.Name, rows, new FwType.Forall(i.Name, rows, new FwType.Forall(n.Name, rows, body)));
        return new FwType.Forall(l.Name, Star, new FwType.Forall(t.Name, k, overRows));
    }

    // ∀(m : [k] → ★). step → m {} → m row
    public static FwType Ind(FwKind k, FwType row, FwType labelType)
    {
        var m = Fresh("m", row, labelType);
        var body = Arrows(Step(k, row, labelType, m), new FwType.App(m, Row(k, [])), new FwType.App(m, row));
        return new FwType.Forall(m.Name, new FwKind.Arrow(new FwKind.List(k), Star), body);
    }

    /// <summary><c>⊗view⟦row⟧</c></summary>
    public static FwType Record(FwType view, FwType row) => new FwType.Prod(new FwType.Mapped(view, row));

    /// <summary><c>⊕view⟦row⟧</c></summary>
    public static FwType Variant(FwType view, FwType row) => new FwType.Sum(new FwType.Mapped(view, row));

    /// <summary>A type variable that is free in none of the trees.</summary>
    public static FwType.Var Fresh(string name, params Node[] avoided) => new(FreshName(Namespace.Type, name, avoided));

    public static string FreshName(Namespace space, string name, params Node[] avoided)
    {
        bool Taken(string candidate) =>
            Array.Exists(avoided, tree => tree.Free.Contains(new Variable(space, candidate)));
        return Taken(name) ? Substitution.Fresh(name, Taken) : name;
    }

    private static FwType.Forall ForEachView(FwType.Var view, FwKind k, FwType body) =>
        new(view.Name, new FwKind.Arrow(k, Star), body);

    private static FwType.Prod Product(params ImmutableArray<FwType> items) => new(new FwType.List(items));

    private static FwType Arrows(params ReadOnlySpan<FwType> types) =>
        types is [var last] ? last : new FwType.Arrow(types[0], Arrows(types[1..]));
}
