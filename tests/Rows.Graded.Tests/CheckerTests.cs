using System.Globalization;
using static Rows.Graded.GradedBuilder;

namespace Rows.Graded.Tests;

public sealed class CheckerTests
{
    private static readonly GradedChecker Checker = new();

    private static readonly GradedContext Open = GradedContext.Empty
        .WithTypeVariable("a")
        .WithTypeVariable("d", Grade.AtMostOne)
        .WithConstant("step", Text.Type("a -> a"));

    [Fact]
    public void TheDocumentedCallsWork()
    {
        var dup = Lam("x", x => Pair(x, x));
        Assert.Equal("forall {a : Type[+]}. a -> a * a", new GradedChecker().Infer(dup).Value.Print());

        var exact = GradedChecker.For(GradeAlgebras.Intervals);
        var context = GradedContext.Empty.WithVariable("f", Bang(Grade.Between(2, 5), Arrow(UnitType, UnitType)));
        Assert.Equal("ROW1110", Assert.Single(exact.Check(Var("f").Apply(Unit), UnitType, context).Diagnostics).Code);
    }

    [Theory]
    [InlineData("step (step x)", "a")]
    [InlineData(@"\y. pair x y", "forall {b}. b -> a * b")]
    [InlineData("inl x", "forall {b}. a + b")]
    [InlineData("pair x x", "'x' has the type a, which allows it to be used exactly once, but it is used twice")]
    [InlineData("unit", "'x' has the type a, which allows it to be used exactly once, but it is never used")]
    public void AnOpenTermCountsItsVariablesButNotItsConstants(string term, string outcome)
    {
        var verdict = Checker.Infer(Text.Term(term), Open.WithVariable("x", TypeVar("a")));
        Assert.Equal(outcome, verdict.Succeeded ? verdict.Value.Print() : Assert.Single(verdict.Diagnostics).Message);
    }

    [Theory]
    [InlineData("a", "![+] a", "+")]
    [InlineData("![+] a", "![*] a", "?")]
    [InlineData("d", "![*] d", "+")]
    [InlineData("Unit", "![*] Unit", "1")]
    [InlineData("Unit * a", "![0] (Unit * a)", "?")]
    [InlineData("a * a", "![0] (a * a)", "0")]
    [InlineData("a + a", "![0] a + ![0] a", "?")]
    [InlineData("forall {b}. b -> b", "![?] (a -> a)", "?")]
    [InlineData("forall {b}. b", "![*] a", "1")]
    [InlineData("![0] a", "a", null)]
    [InlineData("a -> a", "![?] a -> a", "1")]
    [InlineData("![?] a -> a", "a -> a", null)]
    [InlineData("forall (b). b", "forall {b}. b", null)]
    public void SubtypingCountsCopies(string given, string wanted, string? copies) =>
        Assert.Equal(copies, Checker.CopiesNeeded(Text.Type(given), Text.Type(wanted), Open).Recovered?.Spelling);

    [Fact]
    public void TypesAreEquivalentUpToTheirGrades()
    {
        var type = Text.Type("forall {b : Type[1]}. ![1] b -> ![+] ![?] a");
        Assert.Equal("forall {b}. b -> ![*] a", Checker.Normalize(type, Open).Value.Print());
        Assert.True(Checker.AreEquivalent(type, Text.Type("forall {c}. c -> ![*] a"), Open).Value);
        Assert.False(Checker.AreEquivalent(type, Text.Type("forall {c}. c -> ![+] a"), Open).Value);
    }

    [Fact]
    public void AUsageErrorPointsAtEachUse()
    {
        const string text = @"def f : forall {a}. ![*] (![*] a -> Unit) -> a -> Unit * a = \g x. pair (g x) x";
        var error = Assert.Single(Text.Check(text).Diagnostics);
        Assert.EndsWith("it is used in 2 places, at least once in all", error.Message, StringComparison.Ordinal);
        Assert.Equal(
            [("used any number of times here", text.Length - 4), ("used exactly once here", text.Length - 1)],
            error.Notes.Select(note => (note.Message, note.Span.Start)));
        Assert.Equal(text.Length - 4, error.Span.Start);
    }

    [Fact]
    public void EachFaultIsReportedOnceAndCheckingGoesOn()
    {
        var verdict = Text.Check("""
            def unsigned = unit unit
            def follows = pair unsigned unsigned
            def signed : Unit = inl unit
            def misuses : Empty = signed
            def unparsed : Unit = (
            def misusesToo : Empty = unparsed
            def nameOnly = )
            def followsToo = nameOnly unit
            def last = missing
            """);
        Assert.Equal(
            ["1 ROW1112", "3 ROW1111", "4 ROW1111", "6 ROW0102", "6 ROW1111", "7 ROW0102", "9 ROW1101"],
            verdict.Diagnostics.Select(error => $"{error.Span.Line} {error.Code}"));
    }

    [Fact]
    public void AFaultyBodyIsNeverRun()
    {
        var verdict = Checker.Check(GradedParser.ParseProgram("def bad : Unit = unit unit def main = inl bad").Value);
        Assert.Equal("ROW1121", Assert.Single(Checker.Evaluate(verdict.Recovered!).Diagnostics).Code);
    }

    [Fact]
    public void ATermIsEvaluated()
    {
        var value = Checker.Evaluate(Unpair(Pair(Inl(Unit), Unit), Lam("x", "y", (x, y) => Pair(y, x)))).Value;
        Assert.Equal(new GradedValue.Pair(new GradedValue.Unit(), new GradedValue.Inl(new GradedValue.Unit())), value);
        Assert.Equal(("unit, inl unit", """[{},{"inl":{}}]"""), (value.Print(), value.ToJson().Value));
    }

    [Fact]
    public void AHostsSpanIsKept()
    {
        var span = new SourceFile("host text", "host.txt").Span(5, 4);
        Assert.Equal(span, Assert.Single(Checker.Infer(Inl(Var("nowhere").At(span))).Diagnostics).Span);
    }

    [Fact]
    public void MalformedTreesAndArgumentsThrow()
    {
        Assert.Throws<ArgumentException>(() => Checker.Infer(new GradedTerm.App(Unit, null!)));
        Assert.Throws<ArgumentException>(() => Checker.Check(new GradedProgram(default(ImmutableArray<GradedDecl>))));
        Assert.Throws<ArgumentException>(() => Checker.Normalize(new GradedType.Bang(new Grade((string)null!), UnitType)));
        Assert.Throws<ArgumentException>(() => Arrow(UnitType, (GradedType)null!));
        Assert.Throws<ArgumentException>(() => Open.WithTypeVariable("a"));
        Assert.Throws<ArgumentException>(() => Open.WithVariable("two words", UnitType));
        Assert.Throws<ArgumentNullException>(() => Checker.Infer(null!));
        Assert.Throws<ArgumentNullException>(() => GradedChecker.For<int>(null!));
    }

    [Theory]
    [InlineData("")]
    [InlineData("two words")]
    [InlineData("forall")]
    public void AnOddNameIsADiagnostic(string name)
    {
        GradedDecl[] declarations =
        [
            new GradedDecl.Def(name, null, Unit),
            Def("f", new GradedTerm.Lam(name, Unit)),
            Def("g", new GradedTerm.TypeLam(name, Unit)),
            Postulate("p", new GradedType.Forall(name, null, UnitType)),
            Postulate("q", new GradedType.Bang(new Grade(name), UnitType)),
        ];
        Assert.Equal(
            ["ROW1105", "ROW1105", "ROW1105", "ROW1105", "ROW1103"],
            Checker.Check(ProgramOf([.. declarations])).Diagnostics.Select(error => error.Code));
    }

    [Fact]
    public void OneCheckerAndOneProgramServeManyThreads()
    {
        var tree = GradedParser.ParseProgram(Repository.Read("examples/church.grd")).Value;
        var shared = Checker.Check(tree).Value;
        string Work() => $"{Checker.Check(tree).Value.Definitions[^1].Type} {Checker.Evaluate(shared)} "
            + Checker.Infer(Text.Term("add two"), shared.Context);

        var results = new string[16];
        var threads = Enumerable.Range(0, results.Length).Select(i => new Thread(() => results[i] = Work())).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Assert.All(results, result => Assert.Equal(Work(), result));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void TheCultureChangesNothing(string culture)
    {
        const string text = "def I : ![1000..2000] (Unit -> Unit) -> Unit = \\i. i unit\ndef x = INL";
        var expected = Text.Check(text).ToString();
        SmallThread.Run(() =>
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Text.Check(text).ToString());
        });
    }
}
