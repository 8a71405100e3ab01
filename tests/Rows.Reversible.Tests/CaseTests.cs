namespace Rows.Reversible.Tests;

public sealed class CaseTests
{
    public static TheoryData<string> Ids => [.. CaseFile.Ids(".omn")];

    [Theory]
    [MemberData(nameof(Ids))]
    public void TheOutcomeIsAsStated(string id) => CaseJudge.Judge(id, new ReversibleLanguage());

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.InRange(Fuzzer.Run(new ReversibleLanguage(), 2_000), 50, int.MaxValue);
}
