using System.Text.RegularExpressions;

namespace Rows.Graded.Tests;

public sealed class CaseTests
{
    public static TheoryData<string> Cases => [.. CaseFile.Ids(".grd")];

    private static readonly Dictionary<string, string> ExampleValues = new()
    {
        ["examples/church.grd"] = "inl unit, inr unit",
        ["examples/combinators.grd"] = "inr unit",
        ["examples/file-handle.grd"] = "inl unit, inr unit, unit",
        ["examples/higher-rank.grd"] = "inl unit, inl (unit, unit)",
        ["examples/intervals.grd"] = "inl unit",
    };

    public static TheoryData<string> Examples => [.. Repository.Files("examples", "*.grd")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseHasItsOutcome(string id) => CaseJudge.Judge(id, Text.Tool);

    [Theory]
    [MemberData(nameof(Examples))]
    public void ExampleRuns(string path) =>
        Assert.Equal(ExampleValues[path], Text.Run(Repository.Read(path).Text).ToString());

    [Fact]
    public void ASecondCloseIsATypeError()
    {
        var text = Repository.Read("examples/file-handle.grd").Text.Replace("-- def", "def", StringComparison.Ordinal);
        var error = Assert.Single(Text.Check(text).Diagnostics);
        Assert.Equal(
            "'file' has the type h, which allows it to be used exactly once, but it is used twice", error.Message);
        Assert.Equal(text.LastIndexOf("file))", StringComparison.Ordinal), error.Span.Start);
    }

    [Fact]
    public void EveryDocumentedRuleIsUsedAndBroken()
    {
        var rules = Regex.Matches(Repository.Read("docs/graded.md").Text, @"(?m)^\| \*\*([A-Za-z-]+)\*\*")
            .Select(match => $"rules.grd/{match.Groups[1].Value.ToLowerInvariant()}")
            .SelectMany(rule => new[] { rule + "-used", rule + "-broken" });
        var cases = CaseFile.Ids(".grd").Where(id => id.StartsWith("rules.grd/", StringComparison.Ordinal));
        Assert.Equal(cases.Order(StringComparer.Ordinal), rules.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void IntervalsAcceptWhatUseCountsAccept()
    {
        var accepted = CaseFile.All(".grd").Where(test => !test.Directives.ContainsKey("--!"));
        var checker = GradedChecker.For(GradeAlgebras.Intervals);
        Assert.All(accepted, test => Assert.Empty(Verdict(test).Diagnostics));

        Result<CheckedGradedProgram> Verdict(Case test) => checker.Check(GradedParser.ParseProgram(test.Source).Value);
    }

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() => Assert.InRange(Fuzzer.Run(Text.Tool, 1_500), 50, int.MaxValue);
}
