using Rows.Syntax;
using static Rows.Syntax.IxBuilder;
using static Rows.Target.Tests.IxText;

namespace Rows.Target.Tests;

public sealed class IxCheckerTests
{
    private static readonly IxChecker Checker = new();

    private static readonly IxContext Context = IxContext.Empty
        .WithVariable("A", Star)
        .WithVariable("a", Var("A"))
        .WithDeclaration(IxBuilder.Def("Endo", Term("* -> *"), Term(@"\t. t -> t")))
        .WithDeclaration(IxBuilder.Def("id", Term("(t : *) -> Endo t"), Term(@"\t x. x")));

    [Theory]
    [InlineData("id A", "Endo A")]
    [InlineData("id A a", "A")]
    [InlineData("(a, 1)", "A ** Nat")]
    [InlineData("(k : U) -> k", "U1")]
    [InlineData(@"\(t : *) (x : t). id t x", "(t : *) -> t -> t")]
    [InlineData(@"\(A : *). (a, id A)", "(A1 : *) -> A ** Endo A1")]
    [InlineData(@"\(n : Nat). let m = Suc n in \(i : Ix m). FSuc i", "(n : Nat) -> Ix (Suc n) -> Ix (Suc (Suc n))")]
    public void Infers(string term, string type) => Assert.Equal(Term(type), Checker.Infer(Term(term), Context).Value);

    [Fact]
    public void TheManualsExampleHolds()
    {
        var identity = Def("id", Pi("t", Star, t => Arrow(t, t)), Lam("t", "x", (_, x) => x));
        var context = Checker.Check(ProgramOf(identity)).Value.Context.WithVariable("n", Nat);
        var term = Var("id").Apply(Nat, Suc(Var("n")));
        Assert.Equal("Nat", Checker.Infer(term, context).Value.ToString());
        Assert.Equal("Suc n", Checker.Normalize(term, context).Value.ToString());
    }

    [Fact]
    public void ChecksATermAgainstAType()
    {
        Assert.True(Checker.Check(Lam("x", x => x), Term("Endo A"), Context).Succeeded);
        Assert.Equal("ROW0705", Assert.Single(Checker.Check(Var("a"), Nat, Context).Diagnostics).Code);
    }

    [Theory]
    [InlineData("id A", @"\x. x", true)]
    [InlineData("id A", @"\x. a", false)]
    [InlineData("Endo A", "A -> A", true)]
    [InlineData("Nat", "U", false)]
    public void ComparesTerms(string left, string right, bool equal) =>
        Assert.Equal(equal, Checker.AreEquivalent(Term(left), Term(right), Context).Value);

    [Fact]
    public void ABadContextIsReported()
    {
        Assert.Equal("ROW0706", Assert.Single(Checker.Infer(Tt, Context.WithVariable("x", Var("a"))).Diagnostics).Code);
        Assert.Equal("ROW0702", Assert.Single(Checker.Infer(Tt, Context.WithVariable("a", Nat)).Diagnostics).Code);
    }

    [Fact]
    public void AnExtendedProgramIsNotCheckedAgain()
    {
        var library = Check("def n : Nat = 1 def e : elimNat (\\_. Nat) 0 (\\_ r. r) 1000 == 0 = refl").Value;
        var tight = new Limits { EvaluationSteps = 100 };
        var extended = Check("def m : Nat = Suc n", library.Context, tight).Value;
        Assert.Equal("m", Assert.Single(extended.Definitions).Name);
        Assert.Equal(Numeral(2), Checker.Normalize(Var("m"), extended.Context).Value);
        Assert.False(Checker.Infer(Var("m"), library.Context).Succeeded);
    }

    [Fact]
    public void EachErrorIsReportedOnce()
    {
        var result = new IxLanguage().Check(new Request("""
            def T : * = 1
            def t : T = tt
            def u : nothing = 1
            def v : Nat = u
            def w : Nat = (
            def x : Nat = w
            def y : Top = 2
            """));
        Assert.Equal([1, 3, 6, 7], result.Diagnostics.Select(error => error.Span.Line));
    }

    [Fact]
    public void ADefinitionWithAnErrorProvesNothingLater()
    {
        var broken = Check("def T : * = 1").Recovered!;
        Assert.Empty(broken.Definitions);
        Assert.Equal("ROW0721", Assert.Single(Check("def t : T = tt", broken.Context).Diagnostics).Code);
    }

    [Fact]
    public void AProbeTakesAValueApart()
    {
        var term = Term(@"((\i. elimIx (\_. A) a (\_. id A a) i, #1) : (Ix 2 -> A) ** Ix 2)");
        var parts = Checker.Inspect(term, Context, pair =>
            (pair.First.At(1).ToNormalForm(), pair.Second.ToNumber()), default);
        Assert.Equal((Var("a"), 1), parts.Value);
    }

    [Fact]
    public void OneProgramServesManyThreads()
    {
        var context = Check(Repository.Read("examples/induction.ix").Text).Value.Context;
        var results = new IxTerm[16];
        Parallel.For(0, results.Length, i => results[i] = Checker.Normalize(Term("plus main 5000"), context).Value);
        Assert.All(results, result => Assert.Equal(Numeral(5042), result));
    }

    [Fact]
    public void MalformedTreesAreRefused()
    {
        Assert.Throws<ArgumentNullException>(() => Checker.Infer(null!));
        Assert.Throws<ArgumentException>(() => Checker.Infer(Suc(null!)));
        Assert.Throws<ArgumentException>(() => Checker.Infer(Sort(-1)));
        Assert.Throws<ArgumentException>(() => Checker.Check(new IxProgram(default)));
        AssertLimit("SourceSize", Checker.Infer(Enumerable.Range(0, 40).Aggregate(Nat, (type, _) => Arrow(type, type))));
    }

    [Fact]
    public void CancellationThrows() =>
        Assert.Throws<OperationCanceledException>(() => Checker.Infer(Tt, null, new CancellationToken(canceled: true)));
}
