using static Rows.Syntax.IxBuilder;

namespace Rows.Syntax.Tests;

public sealed class IxSyntaxTests
{
    [Theory]
    [InlineData(false, 100)]
    [InlineData(true, 20)]
    public void PrintedTreesParseBack(bool unicode, int width)
    {
        var options = new PrintOptions { Unicode = unicode, Width = width };
        var generator = new IxTreeGenerator(width);
        for (var round = 0; round < 1000; round++)
        {
            var (term, program) = (generator.Term(4), generator.Program());
            Assert.Equal(term, Parse(term.Print(options)));
            Assert.Equal(program, IxParser.ParseProgram(program.Print(options)).Value);
        }
    }

    [Theory]
    [InlineData("a -> b -> c", "a -> (b -> c)")]
    [InlineData("a ** b -> c ** d ** e", "(a ** b) -> (c ** (d ** e))")]
    [InlineData("(x : a) ** b -> c", "((x : a) ** b) -> c")]
    [InlineData("a ** (x : b) -> c", "a ** ((x : b) -> c)")]
    [InlineData("a == b + c + d ** e", "(a == (b + (c + d))) ** e")]
    [InlineData("a == (x : b) -> c", "(a == (x : b)) -> c")]
    [InlineData("f p.1.2 x", "(f ((p.1).2)) x")]
    [InlineData("elimEmpty t i x", "(elimEmpty t i) x")]
    [InlineData(@"f == \x y. x", @"f == (\x. \y. x)")]
    [InlineData("(a, b, c)", "(a, (b, c))")]
    [InlineData("(Zero, FZero, \"x\")", "(0, #0, x)")]
    public void TextGroupsAs(string text, string bracketed) => Assert.Equal(Parse(bracketed), Parse(text));

    [Fact]
    public void BuildersMakeWhatTheParserDoes()
    {
        var (p, e) = (Var("p"), Var("e"));
        var built = ProgramOf(
            Postulate("p", Pi("k", Universe, k =>
                Arrow(k, Sigma("n", Nat, n => Product(Ix(Suc(n)), Sum(Top, Sort(2))))))),
            Def("d", Eq(Zero, Numeral(3).As(Star)), Lam("x", "y", (x, y) =>
                Tuple(x.Fst(), y.Snd(), Inl(Tt), Inr(Refl)))),
            Def("e", Let("x", FZero, x => Let("y", Nat, Index(2), y => Lam("z", p, z => x.Apply(y, FSuc(z))))),
                ElimNat(p, ElimIx(p, p, e, e), ElimSum(p, e, p, e), ElimEq(p, e, ElimEmpty(p, e)))));
        var parsed = IxParser.ParseProgram("""
            postulate p : (k : U) -> k -> (n : Nat) ** Ix (Suc n) ** Top + U1
            def d : 0 == (3 : *) = \x y. (x.1, y.2, left tt, right refl)
            def e : let x = FZero in let y : Nat = #2 in \(z : p). x y (FSuc z) =
              elimNat p (elimIx p p e e) (elimSum p e p e) (elimEq p e (elimEmpty p e))
            """);
        Assert.Equal(parsed.Value, built);
    }

    [Fact]
    public void BindersAndSubstitutionDoNotCapture()
    {
        Assert.True(Lam("x", outer => Lam("x", _ => outer)).AlphaEquals(Parse(@"\a b. a")));
        Assert.True(Parse("(x : y) -> x y").Substitute("y", Var("x")).AlphaEquals(Parse("(z : x) -> z x")));
        Assert.Equal(["f", "x"], Parse("let x : x = x in f x").FreeVariables());
    }

    [Fact]
    public void ParsingGoesOnAfterAnError()
    {
        var result = IxParser.ParseProgram("def a : Nat = (1\ndef b : Nat = 2\npostulate c Nat");
        Assert.Equal([2, 3], result.Diagnostics.Select(error => error.Span.Line));
        Assert.Contains(Def("b", Nat, Numeral(2)), result.Recovered!.Declarations);
    }

    [Fact]
    public void NegativeNumbersAreRefused()
    {
        Assert.Throws<ArgumentException>(() => Numeral(-1).Print());
        Assert.Throws<ArgumentException>(() => Index(-1).Print());
        Assert.Throws<ArgumentException>(() => Sort(-1).Print());
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-> a ")]
    [InlineData("** a ")]
    [InlineData("+ a ")]
    [InlineData("a ")]
    [InlineData(".1")]
    public void NestingHasALimit(string piece)
    {
        var text = "a " + string.Concat(Enumerable.Repeat(piece, 200));
        var error = Assert.Single(IxParser.ParseTerm(text, new Limits { Nesting = 100 }).Diagnostics);
        Assert.Contains("Nesting = 100", error.Message, StringComparison.Ordinal);
    }

    private static IxTerm Parse(string text) => IxParser.ParseTerm(text).Value;
}
