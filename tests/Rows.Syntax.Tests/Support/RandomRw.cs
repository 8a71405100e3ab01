namespace Rows.Syntax.Tests;

/// <summary>Makes trees of Rω of every form.</summary>
internal sealed class RandomRw(int seed) : RandomTrees(seed)
{
    public RwProgram Program() => new(Several(Declaration)) { Theory = Theory() };

    private RwTerm Term(int depth)
    {
        return Form<RwTerm>(
            depth,
            leaves: 2,
            () => new RwTerm.Var(TermName()),
            () => new RwTerm.Label(LabelText()),
            () => new RwTerm.Annotated(Part(), Type(2)),
            () => new RwTerm.Lam(new RwBinder(BoundName(), Maybe(() => Type(2))), Part()),
            () => new RwTerm.TypeLam(TypeBinder(), Part()),
            () => new RwTerm.App(Part(), Part()),
            () => new RwTerm.TypeApp(Part(), Type(2)),
            () => new RwTerm.Let(BoundName(), Maybe(() => Type(2)), Part(), Part()),
            () => new RwTerm.Labeled(Key(), Part()),
            () => new RwTerm.Unlabel(Part(), Key()),
            () => new RwTerm.Prj(Direction(), Part()),
            () => new RwTerm.Inj(Direction(), Part()),
            () => new RwTerm.Concat(Part(), Part()),
            () => new RwTerm.Branch(Part(), Part()),
            () => new RwTerm.Select(Part(), Key()),
            () => new RwTerm.Record(Several(() => new RwField(Key(), Part()))),
            () => new RwTerm.Syn(Type(1), Type(1), Part()),
            () => new RwTerm.Ana(Type(1), Type(1), Part()),
            () => new RwTerm.Fold(Part(), Part(), Part(), Part()));

        RwTerm Part() => Term(depth - 1);
        RwTerm Key() => Chance() ? new RwTerm.Label(LabelText()) : Part();
    }

    private RwType Type(int depth)
    {
        return Form<RwType>(
            depth,
            leaves: 5,
            () => new RwType.Var(TypeVariable()),
            () => new RwType.Con(Pick(TypeName(), "N", "C", "Lift")),
            () => new RwType.ArrowCon(),
            () => new RwType.Hole(),
            () => new RwType.Label(LabelText()),
            () => new RwType.App(Part(), Part()),
            () => new RwType.Arrow(Part(), Part()),
            () => new RwType.Lab(Part()),
            () => new RwType.Labeled(Key(), Part()),
            () => new RwType.Row(Several(() => new RwFieldType(Key(), Part()))),
            () => new RwType.Pi(Part()),
            () => new RwType.Sigma(Part()),
            () => new RwType.Lam(TypeBinder(), Part()),
            () => new RwType.Forall(TypeBinder(), Part()),
            () => new RwType.Qualified(Part(), Part()),
            () => new RwType.Contain(Direction(), Part(), Part()),
            () => new RwType.Concat(Part(), Part(), Part()));

        RwType Part() => Type(depth - 1);
        RwType Key() => Chance() ? new RwType.Label(LabelText()) : Part();
    }

    private RwKind Kind(int depth) => Form<RwKind>(
        depth,
        leaves: 3,
        () => new RwKind.Star(),
        () => new RwKind.Label(),
        () => new RwKind.Constraint(),
        () => new RwKind.Row(Kind(depth - 1)),
        () => new RwKind.Arrow(Kind(depth - 1), Kind(depth - 1)));

    private RwDirection Direction() => Pick(RwDirection.L, RwDirection.R);

    private RwTypeBinder TypeBinder() => new(Pick(TypeVariable(), TypeVariable(), "_"), Maybe(() => Kind(2)));

    private RwDecl Declaration() => Pick<Func<RwDecl>>(
        () => new RwDecl.Alias(TypeName(), Several(TypeBinder), Type(4)),
        () => new RwDecl.TypePostulate(TypeName(), Kind(3)),
        () => new RwDecl.Postulate(Pick("x", "nil"), Type(4)),
        () => new RwDecl.Def(TermName(), Maybe(() => Type(4)), Term(4)))();
}
