using static Rows.Syntax.RhoBuilder;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoBuilderTests
{
    private static readonly RhoType Int = Con("Int");
    private static readonly RhoTerm F = Var("f");

    [Fact]
    public void ARowWithATailHasAField()
    {
        var r = TypeVar("r");
        Assert.Equal(RhoParser.ParseType("<x : r, y : r | r>").Value, r.Extend(Field("x", r), Field("y", r)));
        Assert.Same(r, r.Extend());
        Assert.Throws<ArgumentException>(() => Pi(new RhoType.Extension([], r)));
    }

    [Fact]
    public void RecordsAndVariants()
    {
        Same(@"\x y. (x ++ y).name", Lam("x", "y", (x, y) => x.Concat(y).Select("name")));
        Same(@"\l. {a = 1, (l) = f.(l)}", Lam("l", l => Record(Field("a", 1), Field(l, F.Select(l)))));
        Same(@"unlabel (prj f) #a \/ inj [b = true]", F.Prj().Unlabel("a").Branch(Variant(Field("b", true)).Inj()));
        Same("[#{a, b}, #{(f)}]", List(Labels("a", "b"), Labels([F])));
        Same(
            "case f of {a x -> x, (f) (y : Int) -> y, else _ -> 0}",
            F.Case(When("a", "x", x => x), When(F, ("y", Int), y => y), Else("_", _ => 0)));
        Same(@"ind (\_. Int) r f 0", Ind(Fun("_", _ => Int), TypeVar("r"), F, 0));
    }

    [Fact]
    public void FunctionsAndLiterals()
    {
        Same("f 1 5000000000 1.5 \"s\" false", F.Apply(1, 5_000_000_000, 1.5, "s", false));
        Same(@"\@a (x : a). f @a @_ x", TypeLam("a", a => Lam(("x", a), x => F.Instantiate(a, Hole).Apply(x))));
        Same(@"\a b c. if a then b else c", Lam("a", "b", "c", If));
        Same("let x = 1 in x", Let("x", 1, x => x));
    }

    [Fact]
    public void Operators()
    {
        Same("-f + 2 * f - f / 1.5", -F + 2 * F - F / 1.5);
        Same("f < 1 && f <= 2 || f == 3", (F < 1).And(F <= 2).Or(F.EqualTo(3)));
        Same("(f > 1) :: (f >= 2)", Binary(RhoOperator.Cons, F > 1, F >= 2));
    }

    [Fact]
    public void AddingATermToAStringStillJoinsText() => Assert.Equal("it is f", "it is " + F);

    [Fact]
    public void TypesAndSchemes()
    {
        Assert.Equal(
            Sample.Scheme(
                "forall (r : Row (* -> *)) (l : Label). (<a : Int, (l) : r> <= r, Ind r) => Lab l -> Pi[N] r -> r"),
            Forall(("r", RowKind(Arrow(Star, Star))), ("l", LabelKind), (r, l) =>
                Given([Row(Field("a", Int), Field(l, r)).Within(r), Ind(r)], Arrow(Lab(l), Pi(r, N), r))));
        Assert.Equal(
            Sample.Scheme(
                "forall (p : Constraint) (u : Comm). (All p <>, Split p u u #a, p +[u] p ~ p) => Sigma (Lift List p)"),
            Forall(("p", ConstraintKind), ("u", CommKind), (p, u) => Given(
                [All(p, Row()), Split(p, u, u, LabelType("a")), Combine(p, p, p, u)], Sigma(Lift(Con("List"), p)))));
    }

    [Fact]
    public void ASignaturesVariablesReachItsTerm()
    {
        var identity = Forall("a", "b", (a, b) => Lam(("x", a), ("y", b), (x, _) => x).As(Arrow(a, b, a)));
        Same(@"(\(x : a) (y : b). x : forall a b. a -> b -> a)", identity);
        Same(@"let k : forall a b. a -> b -> a = \(x : a) (y : b). x in k", LetSigned("k", identity, k => k));
    }

    [Fact]
    public void AWholeProgram()
    {
        var a = TypeVar("a");
        var built = ProgramOf(
            Import("Table"),
            Alias("Id", ["a"], a),
            Newtype("Box", [("a", Star)], a),
            Class([Con("Eq", a)], "Size", "a", Method("size", Arrow(a, Int))),
            Instance([Con("Size", a)], "Size", Con("Box", a), Method("size", Lam(("x", Con("Box", a)), _ => 1))),
            DefSigned("loop", loop => Forall("a", a => Lam(("x", a), x => loop.Apply(x)).As(Arrow(a, Int)))),
            Def("main", Var("loop").Apply(1)));
        Assert.Equal(
            """
            import Table
            type Id a = a
            newtype Box (a : *) = a
            class Eq a => Size a {size : a -> Int}
            instance Size a => Size (Box a) {size = \(x : Box a). 1}
            def loop : forall a. a -> Int = \(x : a). loop x
            def main = loop 1
            """,
            built.Print());
    }

    [Fact]
    public void ABinderIsRenamedOnlyWhereItWouldCapture()
    {
        Same(@"\x x. x", Lam("x", _ => Lam("x", inner => inner)));
        Same(@"\x x1. x x1", Lam("x", outer => Lam("x", inner => outer.Apply(inner))));
        Same(@"\f2. f f1 f2", Lam("f", f => F.Apply(Var("f1"), f)));
        Same("let f1 = f in f f1", Let("f", F, f => F.Apply(f)));
        Same(@"\@a @a1. f @a @a1", TypeLam("a", outer => TypeLam("a", inner => F.Instantiate(outer, inner))));
        Same(@"\@a. (f @a : forall a1. a1)", TypeLam("a", a => F.Instantiate(a).As(Forall("a", inner => inner))));
    }

    [Fact]
    public void AWildcardThatIsUsedGetsAName() => Same(@"\_1 _. _1", Lam("_", "_", (x, _) => x));

    [Fact]
    public void AVariableKeepsItsIdentityWhenGivenASpan() =>
        Same(@"\x. x", Lam("x", x => x.At(new SourceFile("host").Span(0, 1))));

    [Fact]
    public void ABindersLambdaRunsOnce()
    {
        var calls = 0;
        RhoTerm Nest(int depth, RhoTerm outer) => depth == 0 ? outer : Lam("x", x => Nest(depth - 1, outer + x + ++calls));
        Assert.Equal(["x"], Nest(30, Var("x")).FreeVariables());
        Assert.Equal(30, calls);
    }

    [Fact]
    public void AWrongArgumentThrowsAtOnce()
    {
        Assert.ThrowsAny<ArgumentException>(() => Var(null!));
        Assert.ThrowsAny<ArgumentException>(() => Lam("", x => x));
        Assert.ThrowsAny<ArgumentException>(() => Lam("x", null!));
        Assert.ThrowsAny<ArgumentException>(() => Lam("x", "y", null!));
        Assert.ThrowsAny<ArgumentException>(() => Lam("x", _ => null!));
        Assert.ThrowsAny<ArgumentException>(() => F.Concat(null!));
        Assert.ThrowsAny<ArgumentException>(() => F.As(null!));
        Assert.ThrowsAny<ArgumentException>(() => Record((IEnumerable<RhoField>)null!));
        Assert.ThrowsAny<ArgumentException>(() => When((RhoTerm)null!, "x", x => x));
        Assert.ThrowsAny<ArgumentException>(() => Binary((RhoOperator)99, F, F));
    }

    private static void Same(string text, RhoTerm built) => Assert.Equal(Sample.Term(text), built);
}
