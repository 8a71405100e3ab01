using static System.FormattableString;
using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests;

public sealed class SafetyTests
{
    private const string Header = """
        type bit = I + I
        type nat = rec X. (I + X)
        term zero : nat = fold[nat] inl unit
        term flip : bit -> bit = inl unit => inr unit | inr unit => inl unit

        """;

    private static readonly ReversibleLanguage Language = new();
    private static readonly ReversibleChecker Checker = new();
    private static readonly Limits Tight = new() { SolverSteps = 1_000_000, EvaluationSteps = 1_000_000 };

    // Each gives a program of the given size, and the JSON of its one expr.
    private static readonly Dictionary<string, Func<int, (string Text, string Json)>> Shapes = new()
    {
        ["brackets"] = n => ($"expr r = {Times(n, "(")}unit{Times(n, ")")}", "{}"),
        ["injections"] = n => ($"expr r = {Times(n, "inl ")}unit", $"{Times(n, "{\"inl\":")}{{}}{Times(n, "}")}"),
        ["pairs"] = n => ($"expr r = unit{Times(n, ", unit")}", $"{Times(n, "[")}{{}}{Times(n, ",{}]")}"),
        ["choices"] = n => ($"expr r = unit{Times(n, " | unit")}", "{}"),
        ["compositions"] = n => ($"expr r = flip{Times(n, " ; flip")} @ inl unit", "{\"inr\":{}}"),
        ["daggers"] = n => ($"expr r = {Times(n, "~")}flip @ inl unit", "{\"inr\":{}}"),
        ["traces"] = n => ($"expr r = {Times(n, "trace[I] ")}id @ unit", "{}"),
        ["curried"] = n => ($"expr r = {Times(n, "unit => (")}unit{Times(n, ")")}{Times(n, " @ unit")}", "{}"),
        ["arrows"] = n => ($"expr r = unit{Times(n, " => unit")} @ empty | empty", ""),
        ["types"] = n => (
            $"type t = {Times(n, "rec X. ")}(I{Times(n, " + X")})  term e : t = fold[t] empty  expr r = e", ""),
        ["variables"] = n => ($"term t = {Names(n)} => {Names(n)}  expr r = t @ empty", ""),
        ["deep cases"] = n => ($"term t = {Times(n, "inl ")}x => x  expr r = t ; ~t @ empty", ""),
        ["growing types"] = n => ($"expr r = id{Times(n, " ; x => inl x")} @ empty", ""),
        ["declarations"] = n => (
            $"term t0 = flip {Each(n, i => $"term t{i + 1} = t{i}\n")} expr r = t{n} @ inl unit", "{\"inr\":{}}"),
        ["loops"] = n => (
            "term count = trace[nat] (inr n => inl n | inl fold[nat] inr n => inl n | inl zero => inr unit)"
                + $" expr r = count @ {Times(n / 2, "fold[nat] inr ")}zero",
            "{}"),
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    public static TheoryData<string, string> BlowUps => new()
    {
        { $"term t0 = unit {Each(60, i => $"term t{i + 1} = t{i}, t{i} ")}", "TypeSize" },
        { $"term t0 = id {Each(60, i => $"term t{i + 1} = t{i}, t{i} ")}", "SolverSteps" },
        { $"expr r = (inl unit | inr unit){Times(60, ", (inl unit | inr unit)")}", "EvaluationSteps" },
        { $"type t0 = bit {Each(60, i => $"type t{i + 1} = t{i} * t{i} ")} expr r : t60 -> t60 = id", "EvaluationSteps" },
        { "expr r = trace[nat] (inr unit => inl zero | inl n => inl fold[nat] inr n) @ unit", "EvaluationSteps" },
        {
            "expr r = trace[nat] (inr unit => inl zero | inl n => (inl fold[nat] inr n | inr n)) @ unit",
            "EvaluationSteps"
        },
        {
            "type tree = rec T. (I + T * T) term t0 = fold[tree] inl unit "
                + $"{Each(60, i => $"term t{i + 1} = fold[tree] inr (t{i}, t{i}) ")} expr r = t60",
            "ValueSize"
        },
    };

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void DeepInputGoesThroughEveryPhaseOnASmallStack(string shape) => SmallThread.Run(() =>
    {
        var (text, json) = Shapes[shape](shape is "brackets" or "compositions" ? Deep.Full : Deep.Depth);
        var program = ReversibleParser.ParseProgram(text).Value;
        var reparsed = ReversibleParser.ParseProgram(program.Print()).Value;
        Assert.True(program.Equals(reparsed) && program.GetHashCode() == reparsed.GetHashCode());

        var request = new Request(Header + text) { Json = true };
        Assert.Empty(Language.Check(request).Diagnostics);
        Assert.Equal($"{{\"r\":[{json}]}}", Language.Run(request).Value);
    });

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void WorkGrowsAboutLinearly(string shape)
    {
        Assert.InRange(Allocated(1_000), 1, 6 * Allocated(250));

        long Allocated(int size)
        {
            var request = new Request(Header + Shapes[shape](size).Text);
            return Deep.Allocated(
                () => Assert.Empty(Language.Check(request).Diagnostics.AddRange(Language.Run(request).Diagnostics)));
        }
    }

    [Fact]
    public void DeepBuiltTreesArePrintedComparedAndInverted() => SmallThread.Run(() =>
    {
        var pattern = Enumerable.Range(0, Deep.Depth).Aggregate(Var("x"), (inner, _) => Inl(inner));
        var function = pattern.To(Var("x"));
        var reparsed = ReversibleParser.ParseTerm(function.Print()).Value;
        Assert.Equal(function.GetHashCode(), reparsed.GetHashCode());
        Assert.True(function == reparsed);
        Assert.True(Checker.Invert(function).Value == Var("x").To(pattern));
    });

    [Theory]
    [InlineData("(")]
    [InlineData("inl ")]
    [InlineData("unit, ")]
    [InlineData("id @ ")]
    public void NestingPastTheLimitIsADiagnostic(string piece) => SmallThread.Run(() =>
    {
        var request = new Request($"expr r = {Times(10_000, piece)}unit") { Limits = new() { Nesting = 1_000 } };
        AssertLimit("Nesting", Language.Check(request));
    });

    [Theory]
    [MemberData(nameof(BlowUps))]
    public void ABlowUpEndsInADiagnostic(string text, string cause)
    {
        var error = Assert.Single(Language.Run(new Request(Header + text) { Limits = Tight }).Diagnostics);
        Assert.Contains(cause, error.ToString(), StringComparison.Ordinal);
        Assert.NotNull(error.Span.File);
    }

    [Theory]
    [InlineData("", " ; unit => unit", "ROW1020")]
    [InlineData(" : I -> bit", "", "ROW1020")]
    [InlineData("", " ; (y => (y | inl y))", "ROW1022")]
    public void AnErrorInALongChainIsATypeErrorAndNoLimit(string annotation, string last, string code)
    {
        var text = $"{Header}term t{annotation} = id{Times(3_000, " ; x => inl x")}{last}";
        Assert.Equal(code, Assert.Single(Language.Check(new Request(text) { Limits = Tight }).Diagnostics).Code);
    }

    [Fact]
    public void SharedWorkIsDoneOnce()
    {
        var text = $"""
            type a0 = bit  type b0 = I + I  term f0 = flip  term mix = (inl unit | inr unit) => (inl unit | inr unit)
            {Each(60, i => $"type a{i + 1} = a{i} * a{i}  type b{i + 1} = b{i} * b{i}  term f{i + 1} = f{i} ; f{i}\n")}
            term same : a60 -> b60 = id
            expr twice = f60 @ inl unit
            expr mixed = mix{Times(60, " ; mix")} @ inl unit
            """;
        var request = new Request(Header + text) { Limits = Tight };
        Assert.Empty(Language.Check(request).Diagnostics);
        Assert.Equal("twice = inl unit\nmixed = inl unit | inr unit\n", Language.Run(request).Value);
    }

    [Fact]
    public void AReportThatIsTooMuchWorkIsAWarning()
    {
        var text = $"term wide = (inl unit | inr unit){Times(40, ", (inl unit | inr unit)")} => unit  term same = id";
        var result = Language.Check(new Request(text) { Limits = Tight });
        Assert.Equal("ROW1033", Assert.Single(result.Diagnostics).Code);
        Assert.EndsWith("backwards: disjoint, exhaustive\n", result.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void EachExprMayUseTheLimitInFull()
    {
        var text = Each(100, i => $"expr r{i} = id{Times(50, " ; flip")} @ inl unit\n");
        var request = new Request(Header + text) { Limits = new() { EvaluationSteps = 100_000 } };
        Assert.Empty(Language.Run(request).Diagnostics);
    }

    [Fact]
    public void CallDepthAndOutputAreLimited()
    {
        var request = new Request($"{Header}expr r = id{Times(100, " ; flip")} @ inl unit");
        AssertLimit("CallDepth", Language.Run(request with { Limits = new() { CallDepth = 50 } }));
        request = request with { Limits = new() { OutputSize = 5 } };
        AssertLimit("OutputSize", Language.Check(request));
        AssertLimit("OutputSize", Language.Run(request));
        AssertLimit("OutputSize", Language.Run(request with { Json = true }));
    }

    [Fact]
    public void CancellationStopsEveryPhase()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => ReversibleParser.ParseTerm("id", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Checker.Check(ProgramOf(Term("t", Id)), cancelled));
        Assert.Throws<OperationCanceledException>(() => Checker.Report(Id, cancellation: cancelled));

        var nat = Rec("X", x => Sum(UnitType, x));
        var start = Inr(Unit).To(Inl(Fold(nat, Inl(Unit))));
        var climb = Trace(nat, start.Or(Case("n", n => (Inl(n), Inl(Fold(nat, Inr(n)))))));
        var unlimited = new ReversibleChecker(new Limits { EvaluationSteps = long.MaxValue });
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.Throws<OperationCanceledException>(() => unlimited.Evaluate(climb.Apply(Unit), cancellation: soon.Token));
        Assert.Equal(Unit, Assert.Single(unlimited.Evaluate(Unit).Value));
    }

    [Fact]
    public void AMalformedTreeIsAnArgumentException()
    {
        Assert.ThrowsAny<ArgumentException>(() => Checker.Infer(null!));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Invert(null!));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Infer(Inl(null!)));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Infer(new ReversibleTerm.Case(null!, Unit)));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Evaluate(Var(null!).To(Unit)));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Check(Unit, Sum(UnitType, null!)));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Check(new ReversibleProgram(default)));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Check(new ReversibleProgram([null!])));
        Assert.ThrowsAny<ArgumentException>(() => Checker.Check(ProgramOf(Term(null!, Unit))));
        Assert.ThrowsAny<ArgumentException>(
            () => Checker.Infer(Var("x"), ReversibleContext.Empty.WithVariable("x", TypeVar(null!))));
        Assert.ThrowsAny<ArgumentException>(() => ReversibleContext.Empty.WithTypeVariable("a").WithTypeVariable("a"));
        Assert.ThrowsAny<ArgumentException>(() => ReversibleContext.Empty.WithVariable("", UnitType));
    }

    [Theory]
    [InlineData("")]
    [InlineData("two words")]
    [InlineData("unit")]
    public void ANameThatCannotBeWrittenIsADiagnostic(string name)
    {
        var program = ProgramOf(
            Term(name, Unit),
            Alias(name, UnitType),
            Alias("t", new ReversibleType.Rec(name, UnitType)));
        Assert.Equal(["ROW1002", "ROW1002", "ROW1002"], Checker.Check(program).Diagnostics.Select(error => error.Code));
        Assert.Equal("ROW1002", Assert.Single(Checker.Infer(Var(name).To(Var(name))).Diagnostics).Code);
    }

    [Fact]
    public void ATreeSharedBeyondTheLimitIsADiagnostic()
    {
        var term = Enumerable.Range(0, 40).Aggregate(Var("x"), (shared, _) => Pair(shared, shared));
        var type = Enumerable.Range(0, 40).Aggregate(UnitType, (shared, _) => Product(shared, shared));
        AssertLimit("SourceSize", Checker.Infer(term.To(term)));
        AssertLimit("SourceSize", Checker.Check(ProgramOf(Term("t", term))));
        AssertLimit("SourceSize", Checker.Check(Empty, type));
        AssertLimit("SourceSize", Checker.AreEquivalent(type, type));
    }

    private static void AssertLimit<T>(string name, Result<T> result) =>
        Assert.StartsWith($"the limit {name} =", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);

    private static string Times(int count, string piece) => string.Concat(Enumerable.Repeat(piece, count));

    private static string Each(int count, Func<int, FormattableString> piece) =>
        string.Concat(Enumerable.Range(0, count).Select(i => Invariant(piece(i))));

    private static string Names(int count) => "x" + Each(count, i => $", x{i}");
}
