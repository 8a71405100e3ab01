namespace Rows.Target.Tests.Fw;

public class FwCaseTests
{
    public static TheoryData<string> Cases => [.. CaseFile.Ids(".fw")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseHasItsOutcome(string id) => CaseJudge.Judge(id, new FwLanguage());

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.InRange(Fuzzer.Run(new FwLanguage(), 1500), 20, int.MaxValue);
}
