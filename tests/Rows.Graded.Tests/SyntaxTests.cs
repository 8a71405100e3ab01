using FsCheck;
using FsCheck.Fluent;
using static Rows.Graded.GradedBuilder;

namespace Rows.Graded.Tests;

public sealed class SyntaxTests
{
    private static readonly Gen<string> Names = Gen.Elements("a", "b", "x'", "é", "_", "unit");

    private static readonly Gen<Grade> Grades = Gen.Elements(
        Grade.Zero, Grade.One, Grade.AtMostOne, Grade.AtLeastOne, Grade.Any,
        Grade.Between(2, 5), Grade.Between(2, null), new("low"));

    [Theory]
    [InlineData(false, 100)]
    [InlineData(true, 20)]
    public void PrintedTextParsesBack(bool unicode, int width)
    {
        var declarations =
            from name in Names
            from type in Types(4)
            from body in Terms(4)
            from declaration in Gen.Elements(Def(name, body), Def(name, type, body), Postulate(name, type))
            select declaration;
        var options = new PrintOptions { Unicode = unicode, Width = width };
        Prop.ForAll(
                declarations.ArrayOf(3).Select(found => ProgramOf([.. found])).ToArbitrary(),
                program => Assert.Equal(program, GradedParser.ParseProgram(program.Print(options)).Value))
            .Check(Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(3, 5).WithMaxTest(150));
    }

    [Theory]
    [InlineData("(a -> b) -> (c -> d)", "(a -> b) -> c -> d")]
    [InlineData("((![*] a) * b) + (c * (d * e)) -> f", "![*] a * b + c * d * e -> f")]
    [InlineData("![+] forall {a} (b : Type[?]). a -> b", "![+] (forall {a}. forall (b : Type[?]). a -> b)")]
    [InlineData("![ 2 .. 5 ] a -> (forall {b}. b)", "![2..5] a -> forall {b}. b")]
    public void TypesPrintWithFewBrackets(string written, string printed) =>
        Assert.Equal(printed, Text.Type(written).Print());

    [Fact]
    public void TheBuilderMakesWhatTheParserDoes()
    {
        static GradedType Body(GradedType a) => Arrow(Bang(Grade.Any, a), Sum(Product(a, UnitType), EmptyType));
        var built = ProgramOf(
            Postulate("p", ExplicitForall("a", Body, Grade.AtMostOne)),
            Def("s", Lam("f", "g", "x", (f, g, x) => f.Apply(x, g.Apply(x)))),
            Def("t", Forall("b", b => b), TypeLam("a", a => Var("p").Instantiate(a).As(TypeVar("b")))),
            Def("d", Either(Inl(Unit), Inr(Unit), Unpair(Pair(Unit, Unit), Absurd(Unit)))));
        const string text = """
            postulate p : forall (a : Type[?]). ![*] a -> a * Unit + Empty
            def s = \f g x. f x (g x)
            def t : forall {b}. b = \@a. (p @a : b)
            def d = either (inl unit) (inr unit) (unpair (pair unit unit) (absurd unit))
            """;
        Assert.Equal(GradedParser.ParseProgram(text).Value, built);
        Assert.Equal(text, built.Print());
    }

    [Fact]
    public void BindersNeverCapture()
    {
        Assert.Equal(@"\x x1. x", Lam("x", "x", (outer, _) => outer).Print());
        Assert.Equal(@"\pair1. pair pair1 unit", Lam("pair", x => Pair(x, Unit)).Print());
        Assert.Equal(@"\y1. y y1", Text.Term(@"\y. x y").Substitute("x", Var("y")).Print());
        Assert.Equal(@"\@a1. (x : a -> a1)", Text.Term(@"\@a. (x : b -> a)").Substitute("b", TypeVar("a")).Print());
        Assert.Equal("forall {a1}. a -> a1", Text.Type("forall {a}. b -> a").Substitute("b", TypeVar("a")).Print());
    }

    [Fact]
    public void EqualityMindsGradesAndQuantifiers()
    {
        Assert.True(Text.Type("forall {a}. ![+] a").AlphaEquals(Text.Type("forall {b}. ![+] b")));
        Assert.False(Text.Type("forall {a}. ![+] a").AlphaEquals(Text.Type("forall {a}. ![*] a")));
        Assert.NotEqual(Text.Type("forall {a}. a"), Text.Type("forall (a). a"));
        Assert.NotEqual(UnitType, EmptyType);
    }

    [Theory]
    [InlineData("def x : forall a. a = x", 16, "a binder such as '{a}' or '(a)'")]
    [InlineData("def x : ![] Unit = x", 11, "a grade")]
    [InlineData("def x : ![1..*] Unit = x", 14, "a number or ']'")]
    [InlineData(@"def x = \. x", 10, "a name")]
    [InlineData("def x = (unit", 14, "')'")]
    [InlineData("postulate x = unit", 13, "':'")]
    public void ASyntaxErrorSaysWhatWasExpected(string text, int column, string expected)
    {
        var error = Assert.Single(Text.Check(text).Diagnostics);
        Assert.Equal(column, error.Span.Column);
        Assert.StartsWith($"expected {expected}, but", error.Message, StringComparison.Ordinal);
    }

    private static Gen<GradedType> Types(int depth)
    {
        var leaves = Gen.OneOf(Names.Select(TypeVar), Gen.Elements(UnitType, EmptyType));
        if (depth == 0)
        {
            return leaves;
        }

        var parts = Types(depth - 1);
        return from a in parts
               from b in parts
               from name in Names
               from grade in Grades
               from leaf in leaves
               from type in Gen.Elements(
                   leaf, Arrow(a, b), Sum(a, b), Product(a, b), Bang(grade, a),
                   new GradedType.Forall(name, null, a), new GradedType.Forall(name, grade, a, IsExplicit: true))
               select type;
    }

    private static Gen<GradedTerm> Terms(int depth)
    {
        if (depth == 0)
        {
            return Names.Select(Var);
        }

        var parts = Terms(depth - 1);
        return from e in parts
               from f in parts
               from name in Names
               from type in Types(1)
               from term in Gen.Elements(
                   Var(name), f.Apply(e), f.Instantiate(type), e.As(type),
                   new GradedTerm.Lam(name, e), new GradedTerm.TypeLam(name, e))
               select term;
    }
}
