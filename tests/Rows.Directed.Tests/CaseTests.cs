namespace Rows.Directed.Tests;

public sealed class CaseTests
{
    public static TheoryData<string> Cases => [.. CaseFile.Ids(".dtt")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string id) => CaseJudge.Judge(id, new DirectedLanguage());

    [Fact]
    public void MutantsGiveAResultOrDiagnostics() =>
        Assert.InRange(Fuzzer.Run(new Elaborating(), 600), 12, int.MaxValue);

    [Fact]
    public void EachFaultIsReportedOnceAndWhatFollowsIsNot()
    {
        var report = new DirectedLanguage().Check(new Request("""
            category A
            type Bad(+Z)
            type P(+A
            type I()
            def a (x : A) : b : Bad(x), p : P(x) |- I() = b
            def b : |- I() = a()
            def unproved : |- I() = refl
            def c : |- I() = unproved()
            def d : |- I() * I() = unproved()
            """));
        Assert.Equal(
            [("ROW1204", 2), ("ROW0102", 4), ("ROW1230", 7), ("ROW1242", 9)],
            report.Diagnostics.Select(found => (found.Code, found.Span.Line)));
    }

    [Fact]
    public void ARefusedProgramHandsOutNoContext()
    {
        var checker = new DirectedChecker();
        Assert.Null(checker.Check(DirectedParser.ParseProgram("type I() def lie : |- I() = refl").Value).Recovered);
        Assert.Null(checker.Check("type I() def lie : |- I() =").Recovered);
    }

    /// <summary>Also requires that the kernel agrees with the checker on whatever it accepts.</summary>
    private sealed class Elaborating : Language
    {
        public override string Extension => ".dtt";

        public override Result<string> Check(Request request) => new DirectedLanguage().Check(request);

        public override Result<string> Run(Request request) => Result.Success(string.Concat(
            new Library(request.File).Proofs.Values.TakeLast(1)
                .Select(proof => proof.Derivation.Render(ExplainFormat.Html).Value)));
    }
}
