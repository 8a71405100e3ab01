using static Rows.Syntax.FwBuilder;

namespace Rows.Syntax.Tests.Fw;

public class FwSyntaxTests
{
    [Fact]
    public void BuildersMakeEveryTreeThatTheParserDoes()
    {
        const string Source = """
            type Twice = \(f : * -> *) (a : *). f (f a)
            newtype Tree (r : [*]) = Sum (Map Tree ({} : [[*]]))
            def f : forall (a : *). a -> Prod {Int, Float, Bool, String} = \@(a : *) (x : a).
              letrec go : Int = (go, 1.5, "s").0 in
              let y = go @a x -1 in
              if true then case inj[0] {a} y of {go} else case @a [@a x, y] of {}
            """;
        var built = ProgramOf(
            Alias("Twice", Fun("f", Arrow(Star, Star), f => Fun("a", Star, a => f.Apply(f.Apply(a))))),
            Newtype("Tree", [("r", ListKind(Star))], Sum(Map(TypeVar("Tree"), Types(ListKind(Star))))),
            Def(
                "f",
                Forall("a", Star, a => Arrow(a, Prod(Types(IntType, FloatType, BoolType, StringType)))),
                TypeLam("a", Star, a => Lam("x", a, x => LetRec(
                    "go",
                    IntType,
                    go => Tuple(go, Float(1.5), FwBuilder.Text("s")).Project(0),
                    go => Let("y", go.Instantiate(a).Apply(x, Int(-1)), y =>
                        If(Bool(true), Inject(0, Types(a), y).Case(go), List(a, x, y).Case(a))))))));
        Assert.Equal(FwParser.ParseProgram(Source).Value, built);
    }

    [Fact]
    public void BuildersDoNotCapture()
    {
        Assert.Equal(
            @"\(x : Int) (x1 : Int). x x1", Lam("x", IntType, x => Lam("x", IntType, y => x.Apply(y))).ToString());
        Assert.Equal("forall (Int1 : *). Int1 -> Int", Forall("Int", Star, a => Arrow(a, IntType)).ToString());
        Assert.Equal("letrec f1 : Int = f in f1", LetRec("f", IntType, _ => Var("f"), f => f).ToString());
    }

    [Fact]
    public void SubstitutionMindsEachBinder()
    {
        var term =
            FwParser.ParseTerm(@"(let x = x in x, letrec x : a = x in x, \(y : a). x, \@(a : *) (z : a). z)").Value;
        Assert.Equal(
            @"(let x = y in x, letrec x : Int = x in x, \(y1 : Int). y, \@(a : *) (z : a). z)",
            term.Substitute("x", Var("y")).Substitute("a", IntType).ToString());
    }

    [Fact]
    public void ANewtypeBindsItsNamesOnwardAndItsParametersWithin()
    {
        static FwProgram Parse(string text) => FwParser.ParseProgram(text).Value;
        Assert.Equal(["y"], Parse("newtype T (a : *) = T a  def x : T = (T, unT, y)  def z : T = x").FreeVariables());
        Assert.True(Parse("newtype T (a : *) = a  type U = a").AlphaEquals(Parse("newtype T (b : *) = b  type U = a")));
        Assert.False(
            Parse("newtype T (a : *) = a  type U = a").AlphaEquals(Parse("newtype T (b : *) = b  type U = b")));
    }

    [Theory]
    [InlineData("e.2.0.1", "((e.2).0).1")]
    [InlineData("f x.0 @T y", "((f (x.0)) @T) y")]
    [InlineData("inj[0] r x.1 y", "(inj[0] r (x.1)) y")]
    [InlineData(@"\(x : a -> b -> c). f x", @"\(x : a -> (b -> c)). (f x)")]
    [InlineData("f @(Map g r -> Prod s)", "f @((Map g r) -> (Prod s))")]
    [InlineData(
        "λ@(a : ★ → ⋆) (x : ∀(b : *). ⊗a → ⊕b). x", @"\@(a : * -> *). \(x : forall (b : *). Prod a -> Sum b). x")]
    public void TextsParseAlike(string one, string other) =>
        Assert.Equal(FwParser.ParseTerm(other).Value, FwParser.ParseTerm(one).Value);

    [Theory]
    [InlineData(@"\x. x", "a variable with its type", 2)]
    [InlineData(@"\@a. x", "a variable with its kind", 3)]
    [InlineData("[1]", "the type of the items", 2)]
    [InlineData("x.y", "a position", 3)]
    [InlineData("x.1e2", "a position", 3)]
    [InlineData("x.2147483648", "a position", 3)]
    [InlineData("9223372036854775808", "64 bits", 1)]
    [InlineData("1e999", "fits in a Float", 1)]
    [InlineData("-x", "a number", 2)]
    [InlineData("(1, 2,)", "a term", 7)]
    [InlineData("f @({} : *)", "'['", 10)]
    [InlineData("let in = 1 in 2", "a variable", 5)]
    public void ASyntaxErrorSaysWhatWasExpected(string text, string message, int column)
    {
        var error = Assert.Single(FwParser.ParseTerm(text).Diagnostics);
        Assert.Contains(message, error.Message);
        Assert.Equal(column, error.Span.Column);
    }

    [Fact]
    public void PrintedTreesParseBack()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var program = new ArbitraryTrees(new Random(seed)).Program();
            var text = program.Print(new PrintOptions { Unicode = seed % 2 == 0, Width = 10 + seed });
            Assert.Equal(program, FwParser.ParseProgram(text).Value);
        }
    }

    [Fact]
    public void AKindParsesAlone() =>
        Assert.Equal(
            Arrow(Arrow(Star, Star), Arrow(ListKind(Star), Star)), FwParser.ParseKind("(* -> *) -> [*] -> *").Value);

    [Theory]
    [InlineData("(", "1", ",)")]
    [InlineData(@"\(x : Int). ", "x", "")]
    [InlineData("", "f", " x.0")]
    [InlineData("", "x", ".0")]
    public void DeepTermsParseAndPrint(string open, string middle, string close) => SmallThread.Run(() =>
    {
        var text =
            string.Concat(Enumerable.Repeat(open, 20_000)) + middle + string.Concat(Enumerable.Repeat(close, 20_000));
        var term = FwParser.ParseTerm(text).Value;
        Assert.Equal(term, FwParser.ParseTerm(term.Print()).Value);
        Assert.Contains("Nesting", FwParser.ParseTerm(text, new Limits { Nesting = 1000 }).ToString());
    });

    [Fact]
    public void AnExpansionObeysTheOutputLimitAndCancellation()
    {
        static FwTerm Fold(int width) => new FwTerm.Fold(
            Star,
            [.. Enumerable.Repeat(IntType, width)],
            StringType,
            [.. Enumerable.Repeat(FwBuilder.Text("l"), width)]);
        Assert.Contains("OutputSize", Assert.Throws<RowsException>(() => Fold(10_000).Expand()).Message);
        Assert.Contains("OutputSize", Fold(10_000).ToString());
        Assert.Throws<OperationCanceledException>(
            () => Fold(3).Print(cancellation: new CancellationToken(canceled: true)));
    }

    [Fact]
    public void EvidenceTypesDoNotCapture()
    {
        string[] names = ["a", "t", "m", "l", "p", "i", "n"];
        var row = Types(names.Select(TypeVar));
        Assert.Equal(names.Order(), FwEvidence.Ind(Star, row, Prod(Types())).FreeVariables().Order());
        Assert.True(
            FwEvidence.Ind(Star, TypeVar("r"), StringType).Substitute("r", row).AlphaEquals(
                FwEvidence.Ind(Star, row, StringType)));
    }
}
