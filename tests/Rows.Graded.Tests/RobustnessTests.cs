using static Rows.Graded.GradedBuilder;
using static Rows.Graded.Tests.Text;

namespace Rows.Graded.Tests;

public sealed class RobustnessTests
{
    // Enough to overflow a small stack, at a twentieth of the cost.
    private const int Overflowing = 5_000;

    private const string Church = """
        def two : forall {a}. ![*] (a -> a) -> a -> a = \s z. s (s z)
        def square : ![*] (forall {a}. ![*] (a -> a) -> a -> a) -> forall {a}. ![*] (a -> a) -> a -> a = \n s. n (n s)
        def huge = square (square (square (square (square (square two)))))

        """;

    private static readonly Limits Shallow = new() { Nesting = 100 };

    private static readonly Dictionary<string, Func<int, string>> Shapes = new()
    {
        ["brackets"] = n => $"def main = {Repeat("(", n)}unit{Repeat(")", n)}",
        ["injections"] = n => $"def main = {Repeat("inl (", n)}unit{Repeat(")", n)}",
        ["pairs"] = n => $"def main = {Repeat("pair unit (", n)}unit{Repeat(")", n)}",
        ["annotations"] = n => $"def main = {Repeat("(", n)}unit{Repeat(" : Unit)", n)}",
        ["lets"] = n => $@"def main = (\x. {Repeat(@"(\x. ", n)}x{Repeat(") x", n)}) unit",
        ["spine"] = n => $@"def id = \x. x def main = {Repeat("id ", n)}unit",
        ["lambdas"] = n => $@"def f = {Each(n, i => $@"\x{i}. ")}x0",
        ["lambdas, all used"] = n => $@"def f = \g {Each(n, i => $"x{i} ")}. g {Each(n, i => $"x{i} ")}",
        ["lambdas in arguments"] = n => $@"def f = {Repeat(@"inl (\x. ", n)}unit{Repeat(")", n)}",
        ["one variable, used throughout"] = n =>
            $@"def f : ![+] (Unit -> Unit) -> Unit = \f. {Repeat("f (", n)}unit{Repeat(")", n)}",
        ["eliminations"] = n => $@"def main = {Repeat(@"unpair (pair unit unit) (\x y. ", n)}x{Repeat(")", n)}",
        ["arrows"] = n => $@"def f : {Repeat("Unit -> ", n)}Unit = \{Repeat("x ", n)}. x",
        ["sums"] = n => $"postulate p : {Repeat("Unit + ", n)}Unit def q : ![*] ({Repeat("Unit + ", n)}Unit) = p",
        ["grades"] = n => $"def main : {Repeat("![+] ", n)}Unit = unit",
        ["quantifiers"] = n =>
            $"postulate p : {Each(n, i => $"forall {{a{i}}}. ")}{Each(n, i => $"a{i} -> ")}Unit def q = p unit",
        ["type lambdas"] = n => $@"def main = ({Repeat(@"\@a. ", n)}unit) {Repeat("@Unit ", n)}",
        ["definitions"] = n => $"def x0 = unit\n{Each(n, i => $"def x{i + 1} = x{i}\n")}def main = x{n}",
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void WorkGrowsAboutLinearly(string shape)
    {
        long Bytes(int size) =>
            Deep.Allocated(() => EveryPhase(Shapes[shape](size), new Limits { SolverSteps = 40L * size }));
        Assert.InRange(Bytes(1_200), 0, 6 * Bytes(300));
    }

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void DeepInputGoesThroughEveryPhaseOnASmallStack(string shape)
    {
        var depth = shape is "brackets" or "spine" ? Deep.Full : Deep.Depth;
        SmallThread.Run(() => EveryPhase(Shapes[shape](depth), Limits.Default));
    }

    [Fact]
    public void AFaultAtTheBottomOfDeepInputIsReported() => SmallThread.Run(() =>
    {
        var text = $"def x = {Repeat("inl (", Overflowing)}missing{Repeat(")", Overflowing)}";
        Assert.Equal("ROW1101", Assert.Single(Check(text).Diagnostics).Code);
    });

    [Fact]
    public void ADeepTypeInAnErrorIsCutShort() => SmallThread.Run(() =>
    {
        var text = $@"def f : {Repeat("Unit * ", Overflowing)}(Unit -> Unit) -> Unit = \x. unit";
        var error = Assert.Single(Check(text).Diagnostics);
        Assert.Equal("ROW1110", error.Code);
        Assert.InRange(error.Message.Length, 0, 2_000);
    });

    [Fact]
    public void ManyUsesAreSummarised()
    {
        var error = Assert.Single(Check($@"def f = \g. {Repeat("g (", 25)}unit{Repeat(")", 25)}").Diagnostics);
        Assert.EndsWith("used 25 times", error.Message, StringComparison.Ordinal);
        Assert.Equal("and in 15 more", error.Notes[^1].Message);
    }

    [Fact]
    public void TypesThatDoubleMeetALimit()
    {
        AssertLimit("TypeSize", Check($"def x0 = unit\n{Each(60, i => $"def x{i + 1} = pair x{i} x{i}\n")}"));
        AssertLimit("TypeSize", Check($"def f0 = \\x. pair x x\n{Each(60, i => $"def f{i + 1} = \\x. f{i} (f{i} x)\n")}"));
        AssertLimit("TypeSize", Check($@"def x = (\x. {Repeat(@"(\x. ", 60)}x{Repeat(") (pair x x)", 60)}) unit"));
    }

    [Fact]
    public void ATypeThatDoublesInDepthMeetsALimit() => AssertLimit(
        "Nesting",
        Check($"def f0 = \\x. pair x unit\n{Each(60, i => $"def f{i + 1} = \\x. f{i} (f{i} x)\n")}", Shallow));

    [Fact]
    public void ComparingHugeTypesMeetsALimit()
    {
        var huge = $@"((\x. {Repeat(@"(\x. ", 60)}x{Repeat(") (pair x x)", 60)}) unit)";
        var text = $"postulate same : forall {{a}}. a -> a -> Unit def x = same {huge} {huge}";
        AssertLimit("SolverSteps", Check(text, new() { SolverSteps = 100_000 }));
    }

    [Fact]
    public void EndlessRunsMeetALimit()
    {
        const string loop = Church + @"def main : Unit = huge (\u. u) unit";
        AssertLimit("EvaluationSteps", Run(loop, new() { EvaluationSteps = 100_000 }));
        AssertLimit("ValueSize", Run(loop, new() { ValueSize = 10_000, CallDepth = int.MaxValue }));
        AssertLimit("CallDepth", Run(loop, new() { CallDepth = 1_000 }));
    }

    [Fact]
    public void LargeTextAndOutputMeetALimit()
    {
        var doubling = $"def x0 = unit\n{Each(12, i => $"def x{i + 1} = pair x{i} x{i}\n")}def main = x12";
        AssertLimit("OutputSize", Check(doubling, new() { OutputSize = 20_000 }));
        AssertLimit("OutputSize", Run(doubling, new() { OutputSize = 20_000 }));
        AssertLimit("OutputSize", Tool.Run(new Request(doubling) { Json = true, Limits = new() { OutputSize = 10_000 } }));
        AssertLimit("ValueSize", Run(doubling, new() { ValueSize = 1_000 }));
        AssertLimit("SourceSize", Check(doubling, new() { SourceSize = 100 }));
    }

    [Theory]
    [InlineData("brackets")]
    [InlineData("spine")]
    [InlineData("lambdas, all used")]
    [InlineData("arrows")]
    [InlineData("grades")]
    [InlineData("quantifiers")]
    public void TheParserStopsAtTheNestingLimit(string shape) =>
        AssertLimit("Nesting", GradedParser.ParseProgram(Shapes[shape](1_000), Shallow));

    [Fact]
    public void AHugelySharedTreeMeetsALimit()
    {
        var term = Enumerable.Range(0, 40).Aggregate(Unit, (shared, _) => Pair(shared, shared));
        var type = Enumerable.Range(0, 40).Aggregate(UnitType, (shared, _) => Product(shared, shared));
        var checker = new GradedChecker();
        AssertLimit("SourceSize", checker.Infer(term));
        AssertLimit("SourceSize", checker.Evaluate(term));
        AssertLimit("SourceSize", checker.Check(Unit, type));
        AssertLimit("SourceSize", checker.CopiesNeeded(UnitType, type));
        AssertLimit("SourceSize", checker.Infer(Unit, GradedContext.Empty.WithConstant("c", type)));
    }

    [Fact]
    public void EveryPhaseCanBeCancelled()
    {
        var (checker, cancelled) = (new GradedChecker(), new CancellationToken(canceled: true));
        var program = ProgramOf(Def("main", Inl(Unit)));
        Assert.Throws<OperationCanceledException>(() => GradedParser.ParseProgram("def x = unit", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => checker.Check(program, cancelled));
        Assert.Throws<OperationCanceledException>(() => checker.Infer(Unit, null, cancelled));
        var accepted = checker.Check(program).Value;
        Assert.Throws<OperationCanceledException>(() => checker.Evaluate(accepted, "main", cancelled));
        Assert.Throws<OperationCanceledException>(() => checker.Evaluate(Unit).Value.ToJson(null, cancelled));
        Assert.Equal("inl unit", checker.Evaluate(accepted).ToString());
    }

    private static void EveryPhase(string text, Limits limits)
    {
        var program = GradedParser.ParseProgram(text).Value;
        var reparsed = GradedParser.ParseProgram(program.Print()).Value;
        Assert.True(program.Equals(reparsed) && program.GetHashCode() == reparsed.GetHashCode());

        var verdict = new GradedChecker(limits).Check(program).Value;
        Assert.NotEmpty(verdict.Definitions[^1].Type.Print());
        if (verdict.Definitions[^1].Name == "main")
        {
            var value = new GradedChecker().Evaluate(verdict).Value;
            Assert.Contains("unit", value.Print(), StringComparison.Ordinal);
            Assert.Contains("{}", value.ToJson().Value, StringComparison.Ordinal);
        }
    }

    private static void AssertLimit<T>(string name, Result<T> result) =>
        Assert.Contains($"limit {name}", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
}
