using static Rows.Syntax.Tests.Sample;

namespace Rows.Syntax.Tests.Text;

public sealed class LimitsTests
{
    private static readonly Limits Shallow = new() { Nesting = 50 };

    [Theory]
    [InlineData("def f = ", "(", "x", ")")]
    [InlineData("def f = ", "x + ", "x", "")]
    [InlineData("def f = ", "", "x", " x")]
    [InlineData("def f = ", "", "x", ".a")]
    [InlineData("def f ", "x ", "= x", "")]
    [InlineData("type T = ", "a -> ", "a", "")]
    [InlineData("type T = ", "", "a", " a")]
    [InlineData(@"type T = (\", "a ", ". a)", "")]
    public void NestingIsLimitedHoweverItIsWritten(string head, string open, string core, string close)
    {
        string Source(int depth) => Repeat(head + Repeat(open, depth) + core + Repeat(close, depth) + "\n", 2);

        Assert.True(RhoParser.ParseProgram(Source(40), Shallow).Succeeded);
        var error = Assert.Single(RhoParser.ParseProgram(Source(60), Shallow).Diagnostics);
        Assert.Equal(("ROW0001", "the limit Nesting = 50 was passed", 1), (error.Code, error.Message, error.Span.Line));
    }

    [Fact]
    public void WidthIsNotNesting() =>
        Assert.True(RhoParser.ParseTerm($"[{Repeat("(1), ", 500)}1]", Shallow).Succeeded);

    [Fact]
    public void AnErrorLeavesNoLevelsOpen() =>
        Assert.All(
            RhoParser.ParseProgram(Repeat($"def f = {Repeat("(", 30)}\n", 5), Shallow).Diagnostics,
            error => Assert.Equal("ROW0102", error.Code));

    [Fact]
    public void TheSizeOfTheSourceIsLimited()
    {
        var limits = new Limits { SourceSize = 9 };
        Assert.True(RhoParser.ParseProgram("def a = 1", limits).Succeeded);
        Assert.Contains("SourceSize = 9", Assert.Single(RhoParser.ParseProgram("def a = 12", limits).Diagnostics).Message);
        Assert.Contains("SourceSize = 9", Assert.Single(RhoParser.ParseTerm("1234567890", limits).Diagnostics).Message);
    }

    [Fact]
    public void TheSizeOfPrintedTextIsLimited()
    {
        var options = new PrintOptions { Limits = new() { OutputSize = 5 } };
        Assert.Equal("f abc", Term("f abc").Print(options));
        Assert.Contains("OutputSize = 5", Assert.Throws<RowsException>(() => Term("f abcd").Print(options)).Message);
    }

    [Fact]
    public void TheQuantifiersOfASignatureCountAsNesting()
    {
        var term = RwParser.ParseTerm($"(x : {Repeat("forall a. ", 60)}a)").Value;
        Assert.True(Assert.Throws<Fault>(() => new Budget(Shallow, default).Admit(term)).IsLimit);
    }

    [Fact]
    public void ALimitIsPositive() => Assert.Throws<ArgumentOutOfRangeException>(() => new Limits { Nesting = 0 });

    [Fact]
    public void CancellationThrows()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => RhoParser.ParseProgram("def a = 1", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => RwParser.ParseType("a", null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Term("x").Print(null, cancelled));
    }

    [Fact]
    public void ASourceMayNotBeNull() => Assert.Throws<ArgumentNullException>(() => RhoParser.ParseProgram(null!));
}
