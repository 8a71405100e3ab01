namespace Rows.Syntax.Tests.Fw;

/// <summary>Random plain trees of every form, with no regard to scope or type.</summary>
internal sealed class ArbitraryTrees(Random random)
{
    private string Name => Pick("x", "y'", "_", "T", "é", "e1");

    public FwProgram Program() => new(Some<FwDecl>(() => random.Next(4) switch
    {
        0 => new FwDecl.Alias(Name, Type(3)),
        1 => new FwDecl.Newtype(Name, Some(() => new FwTypeBinder(Name, Kind(2))), Type(2)),
        _ => new FwDecl.Def(Name, Type(2), Term(4)),
    }));

    private FwKind Kind(int depth) => random.Next(depth-- == 0 ? 1 : 3) switch
    {
        0 => new FwKind.Star(),
        1 => new FwKind.List(Kind(depth)),
        _ => new FwKind.Arrow(Kind(depth), Kind(depth)),
    };

    private FwType Type(int depth) => random.Next(depth-- == 0 ? 1 : 9) switch
    {
        0 => new FwType.Var(Name),
        1 => new FwType.Lam(Name, Kind(2), Type(depth)),
        2 => new FwType.App(Type(depth), Type(depth)),
        3 => new FwType.Forall(Name, Kind(2), Type(depth)),
        4 => new FwType.Arrow(Type(depth), Type(depth)),
        5 => new FwType.List(Some(() => Type(depth)), Pick(null, Kind(1))),
        6 => new FwType.Mapped(Type(depth), Type(depth)),
        7 => new FwType.Prod(Type(depth)),
        _ => new FwType.Sum(Type(depth)),
    };

    private FwTerm Term(int depth) => random.Next(depth-- == 0 ? 5 : 17) switch
    {
        0 => new FwTerm.Var(Name),
        1 => new FwTerm.Int(Pick(0, 7, -1, long.MinValue, long.MaxValue)),
        2 => new FwTerm.Float(Pick(0.5, -0.0, 1e20, -2e-9, double.Epsilon)),
        3 => new FwTerm.Text(Pick("", "a\"\\\n", "--", "\ud800")),
        4 => new FwTerm.Bool(Pick(true, false)),
        5 => new FwTerm.Lam(Name, Type(2), Term(depth)),
        6 => new FwTerm.TypeLam(Name, Kind(2), Term(depth)),
        7 => new FwTerm.App(Term(depth), Term(depth)),
        8 => new FwTerm.TypeApp(Term(depth), Type(2)),
        9 => new FwTerm.Tuple(Some(() => Term(depth))),
        10 => new FwTerm.Project(Term(depth), random.Next(12)),
        11 => new FwTerm.Inject(random.Next(12), Type(2), Term(depth)),
        12 => new FwTerm.Case(Pick(null, Type(1)), Term(depth), Some(() => Term(depth))),
        13 => new FwTerm.Let(Name, Term(depth), Term(depth)),
        14 => new FwTerm.LetRec(Name, Type(2), Term(depth), Term(depth)),
        15 => new FwTerm.If(Term(depth), Term(depth), Term(depth)),
        _ => new FwTerm.List(Type(1), Some(() => Term(depth))),
    };

    private ImmutableArray<T> Some<T>(Func<T> make) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => make())];

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
