using System.Text;

namespace Rows.Syntax.Tests.Text;

public sealed class SourceFileTests
{
    private const string Program = "def größe = \"😀\"";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void EveryUnicodeEncodingIsRead(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Program)];
        var file = SourceFile.Decode(bytes, "a.rho").Value;
        Assert.Equal((Program, "a.rho"), (file.Text, file.Path));
    }

    [Fact]
    public void AnEmptyFileIsRead() => Assert.Equal("", SourceFile.Decode([], "a.rho").Value.Text);

    [Fact]
    public void ALegacyEncodingIsReportedAtItsFirstByte()
    {
        var error = Assert.Single(SourceFile.Decode(Encoding.Latin1.GetBytes("-- a\ndef größe"), "a.rho").Diagnostics);
        Assert.StartsWith("a.rho(2,7): error ROW0002: the byte 0xF6 is not UTF-8", error.ToString());
    }

    [Fact]
    public void ATruncatedWideFileIsReported() => Assert.Equal(
        "this file starts as utf-16, but is not valid in that encoding",
        Assert.Single(SourceFile.Decode([0xFF, 0xFE, 0x61, 0, 0x62], "a.rho").Diagnostics).Message);

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(2, 2, 1)]
    [InlineData(3, 2, 2)]
    [InlineData(5, 3, 1)]
    [InlineData(7, 4, 1)]
    [InlineData(8, 4, 2)]
    public void LinesEndInAnyOfThreeWays(int offset, int line, int column)
    {
        var span = new SourceFile("a\nb\r\nc\rd").Span(offset, 0);
        Assert.Equal((line, column), (span.Line, span.Column));
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(2, 2)]
    [InlineData(0, -1)]
    public void ASpanMustLieInItsFile(int start, int length) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new SourceFile("abc").Span(start, length));
}
