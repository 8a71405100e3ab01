using System.Globalization;
using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Rho;

public sealed class RhoPrinterTests
{
    [Theory]
    [InlineData("def f : forall a (r : Row (* -> *)). (Eq a, <name : a> <= r) => Pi r -> a = g")]
    [InlineData("def f : forall (r s : Row *) a b (l : Label). r +[N] <(l) : a> ~ s => Sigma[u] s = g")]
    [InlineData(@"def f = \x (y : Int) @a _. (x ++ y).name.(l).""a b""")]
    [InlineData("def f = a - (b - c) - -1 * -(2) + f (-3) (-x)")]
    [InlineData("def f = if a then 1 else if b then 2.0 else [x = #{a, b}]")]
    [InlineData("def f = case v of {\"else\" x -> [], type _ -> [x, x], else y -> {}}")]
    [InlineData(@"type T f = Lift (\a. f a -> (a -> a) -> a) <>")]
    [InlineData("type T f r l = Pi <x : Int, (l) : Sigma <a : Int | _> | Lift f <y : Int | r>>")]
    [InlineData("class Eq a => Ord a {compare : a -> a -> Int}")]
    [InlineData("instance (Eq a, All Eq r) => Eq (T a r) {eq = f}")]
    public void TidyTextPrintsAsItself(string text) => Assert.Equal(text, Program(text).ToString());

    [Fact]
    public void UnicodeUsesThePapersSymbols() => Assert.Equal(
        "(λx. f ▽ g : ∀(r : Row ★). (⟨a ▹ t⟩ ≲ r, r ⊙[N] s ~ u) ⇒ ⌊l⌋ → Π r → Σ s)",
        Term(@"(\x. f \/ g : forall (r : Row). (<a : t> <= r, r +[N] s ~ u) => Lab l -> Pi r -> Sigma s)")
            .Print(new() { Unicode = true }));

    [Fact]
    public void ATailFollowsItsFields()
    {
        var row = RhoParser.ParseType("<x:Int,y:a|r>").Value;
        Assert.Equal("⟨x ▹ Int, y ▹ a | r⟩", row.Print(new() { Unicode = true }));
        Assert.Equal("<\n  x : Int,\n  y : a\n  | r\n>", row.Print(new() { Width = 10 }));
    }

    [Fact]
    public void LinesBreakToTheWidth()
    {
        const string Text = """
            def describe : Pet -> String =
              \pet.
                let name = pet.name in
                let parts =
                  {
                    first = "The pet " ^ name,
                    second = show pet.age
                  } in
                if pet.age > 10 then parts.first
                else parts.second
            """;
        Assert.Equal(Text, Program(Text).Print(new() { Width = 40 }));
    }

    [Fact]
    public void APartPrintsOnItsOwn()
    {
        var printed = Program("class K (a : *) {k : a} instance K <b : T> {k = \\(x : T). case {c = 1} of {d y -> y}}")
            .Descendants().Select(node => node.ToString()).ToHashSet();
        Assert.Subset(printed, new HashSet<string> { "(a : *)", "*", "k : a", "b : T", "(x : T)", "c = 1", "d y -> y" });
    }

    [Theory]
    [InlineData(double.NaN, "0.0 / 0.0")]
    [InlineData(double.PositiveInfinity, "1.0 / 0.0")]
    [InlineData(double.NegativeInfinity, "-1.0 / 0.0")]
    public void AFloatWithNoLiteralPrintsAsADivision(double value, string division) =>
        Assert.Equal(Term(division), Term(new RhoTerm.Float(value).Print()));

    [Fact]
    public void NumbersDoNotDependOnTheCulture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NegativeSign = "−";
        SmallThread.Run(() =>
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal("[-1.5, -2, 1e-07]", Term("[-1.5, -2, 0.0000001]").Print());
        });
    }

    [Fact]
    public void EveryTreeParsesBack()
    {
        var programs = Enumerable.Range(0, 600).Select(seed => new RandomRho(seed).Program()).ToList();
        Assert.Empty(MissingForms(programs, typeof(RhoKind), typeof(RhoType), typeof(RhoTerm), typeof(RhoDecl)));
        programs.ForEach(program => RoundTrips(program, text => RhoParser.ParseProgram(text)));
    }
}
