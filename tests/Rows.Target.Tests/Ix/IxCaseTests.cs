using Rows.Syntax;

namespace Rows.Target.Tests;

public sealed class IxCaseTests
{
    public static TheoryData<string> Cases => [.. CaseFile.Ids(".ix")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseHolds(string id) => CaseJudge.Judge(id, new IxLanguage());

    [Theory]
    [InlineData("examples/induction.ix", "42")]
    [InlineData("examples/selection.ix", "(rex, 7)")]
    public void ExampleRuns(string path, string value) =>
        Assert.Equal(value, IxText.Run(Repository.Read(path).Text).Value);

    [Theory]
    [InlineData("examples/induction.ix")]
    [InlineData("examples/selection.ix")]
    [InlineData(IxRowLibraryTests.Path)]
    public void NormalFormsKeepTheirTypesAndAreNormal(string path)
    {
        var checker = new IxChecker();
        var program = IxText.Check(Repository.Read(path).Text).Value;
        foreach (var (name, type) in program.Definitions.Select(found => (found.Name, found.Type)))
        {
            var normal = checker.Normalize(IxBuilder.Var(name), program.Context).Value;
            var normalType = checker.Normalize(type, program.Context).Value;
            Assert.Equal(normal, checker.Normalize(normal.As(normalType), program.Context).Value);
            Assert.True(checker.AreEquivalent(IxBuilder.Var(name), normal, program.Context).Value, name);
        }
    }

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.InRange(Fuzzer.Run(new IxLanguage(), 3000), 30, int.MaxValue);
}
