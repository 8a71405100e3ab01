namespace Rows.Syntax.Tests;

/// <summary>Makes trees of λρ⇒ of every form.</summary>
internal sealed class RandomRho(int seed) : RandomTrees(seed)
{
    public RhoProgram Program() => new(Several(Declaration)) { Theory = Theory() };

    public RhoTerm Term(int depth)
    {
        return Form<RhoTerm>(
            depth,
            leaves: 8,
            () => new RhoTerm.Var(TermName()),
            () => new RhoTerm.Var(TermName()),
            () => new RhoTerm.Var(TermName()),
            () => new RhoTerm.Int(Pick(0, 5, -5, long.MinValue, long.MaxValue)),
            () => new RhoTerm.Float(Pick(0.0, -0.0, 1.5, -2, 1e300, double.Epsilon)),
            () => new RhoTerm.Text(LabelText()),
            () => new RhoTerm.Bool(Chance()),
            () => new RhoTerm.Label(LabelText()),
            () => new RhoTerm.Annotated(Part(), Scheme(2)),
            () => new RhoTerm.Lam(Binder(), Part()),
            () => new RhoTerm.Lam(Binder(), Part()),
            () => new RhoTerm.TypeLam(TypeVariable(), Part()),
            () => new RhoTerm.App(Part(), Part()),
            () => new RhoTerm.TypeApp(Part(), Type(2)),
            () => new RhoTerm.Let(BoundName(), Maybe(() => Scheme(2)), Part(), Part()),
            () => new RhoTerm.If(Part(), Part(), Part()),
            () => new RhoTerm.Record(Several(Field)),
            () => new RhoTerm.Variant(Field()),
            () => new RhoTerm.Prj(Part()),
            () => new RhoTerm.Inj(Part()),
            () => new RhoTerm.Unlabel(Part(), Key()),
            () => new RhoTerm.Concat(Part(), Part()),
            () => new RhoTerm.Branch(Part(), Part()),
            () => new RhoTerm.Ind(Type(1), Type(1), Part(), Part()),
            () => new RhoTerm.Select(Part(), Key()),
            () => new RhoTerm.Labels(Several(Key)),
            () => new RhoTerm.Case(Part(), [.. Several(() => Arm(Key())), .. Several(() => Arm(null)).Take(1)]),
            () => new RhoTerm.List(Several(Part)),
            Binary,
            Binary,
            Binary,
            () => new RhoTerm.Negate(Part()));

        RhoTerm Part() => Term(depth - 1);
        RhoTerm Binary() => new RhoTerm.Binary(Pick(Enum.GetValues<RhoOperator>()), Part(), Part());
        RhoTerm Key() => Chance() ? new RhoTerm.Label(LabelText()) : Part();
        RhoField Field() => new(Key(), Part());
        RhoArm Arm(RhoTerm? label) => new(label, Binder(), Part());
    }

    public RhoType Type(int depth)
    {
        return Form<RhoType>(
            depth,
            leaves: 5,
            () => new RhoType.Var(TypeVariable()),
            () => new RhoType.Con(TypeName()),
            () => new RhoType.Hole(),
            () => new RhoType.Label(LabelText()),
            Comm,
            () => new RhoType.App(Part(), Part()),
            () => new RhoType.Arrow(Part(), Part()),
            () => new RhoType.Lab(Part()),
            () => new RhoType.Row(Several(Field)),
            () => new RhoType.Extension([Field(), .. Several(Field)], Part()),
            () => new RhoType.Pi(Order(), Part()),
            () => new RhoType.Sigma(Order(), Part()),
            () => new RhoType.Lam(TypeBinder(), Part()),
            () => new RhoType.Lift(Part(), Part()),
            () => new RhoType.Contain(Order(), Part(), Part()),
            () => new RhoType.Concat(Order(), Part(), Part(), Part()),
            () => new RhoType.All(Part(), Part()),
            () => new RhoType.Split(Part(), Part(), Part(), Part()),
            () => new RhoType.Ind(Part()));

        RhoType Part() => Type(depth - 1);
        RhoType Key() => Chance() ? new RhoType.Label(LabelText()) : Part();
        RhoFieldType Field() => new(Key(), Part());
        RhoType Comm() => new RhoType.Comm(Pick(Commutativity.N, Commutativity.C));
        RhoType Order() => Chance() ? Comm() : Part();
    }

    public RhoScheme Scheme(int depth) => new(Several(TypeBinder), Several(() => Type(depth - 1)), Type(depth));

    private RhoKind Kind(int depth) => Form<RhoKind>(
        depth,
        leaves: 4,
        () => new RhoKind.Star(),
        () => new RhoKind.Label(),
        () => new RhoKind.Comm(),
        () => new RhoKind.Constraint(),
        () => new RhoKind.Row(Kind(depth - 1)),
        () => new RhoKind.Arrow(Kind(depth - 1), Kind(depth - 1)));

    private RhoTypeBinder TypeBinder() => new(Pick(TypeVariable(), TypeVariable(), "_"), Maybe(() => Kind(2)));

    private RhoBinder Binder() => new(BoundName(), Maybe(() => Type(1)));

    private RhoDecl Declaration() => Pick<Func<RhoDecl>>(
        () => new RhoDecl.Import(TypeName()),
        () => new RhoDecl.Alias(TypeName(), Several(TypeBinder), Type(3)),
        () => new RhoDecl.Newtype(TypeName(), Several(TypeBinder), Type(3)),
        () => new RhoDecl.Class(
            Several(() => Type(2)), TypeName(), TypeBinder(), Several(() => new RhoMethodType(TermName(), Scheme(2)))),
        () => new RhoDecl.Instance(
            Several(() => Type(2)), TypeName(), Type(2), Several(() => new RhoMethod(TermName(), Term(2)))),
        () => new RhoDecl.Def(TermName(), Maybe(() => Scheme(3)), Term(4)),
        () => new RhoDecl.Def(TermName(), null, Term(4)))();
}
