using System.Text.RegularExpressions;

namespace Rows.Syntax.Tests.Text;

public sealed class DiagnosticTests
{
    [Fact]
    public void AReportHasItsPlaceItsLineAndItsNotes()
    {
        var file = new SourceFile("def pet = 1\r\ndef main = pet.wieght\r\n", "pets.rho");
        var other = new SourceFile("type T", "lib.rho");
        var error = Diagnostic.Error("ROW0301", file.Span(28, 6), "no field", "a hint", new("declared", other.Span(5, 1)));
        Assert.Equal(
            """
            pets.rho(2,16): error ROW0301: no field
              2 | def main = pet.wieght
                |                ^^^^^^
              = a hint
              = declared, at lib.rho(1,6)
              1 | type T
                |      ^
            """,
            error.ToString());
    }

    [Theory]
    [InlineData("\ta\tbad", 3, 3, "    a    bad", "         ^^^")]
    [InlineData("名前 = 猫", 5, 1, "名前 = 猫", "       ^^")]
    [InlineData("e\u0301😀 x", 5, 1, "e\u0301😀 x", "    ^")]
    [InlineData("a\u001b[2J x", 6, 1, "a\uFFFD[2J x", "      ^")]
    [InlineData("a (b\nc)", 2, 5, "a (b", "  ^^")]
    [InlineData("a +", 3, 0, "a +", "   ^")]
    public void CaretsLineUpUnderTheFault(string text, int start, int length, string shown, string carets) => Assert.Equal(
        ["  1 | " + shown, "    | " + carets],
        Diagnostic.Error("ROW0000", new SourceFile(text).Span(start, length), "m").ToString().Split('\n')[1..]);

    [Theory]
    [InlineData("type R = Sigma <ok : Int, error : T>", true)]
    [InlineData("type R = Sigma <ok : Int, WARNING code: T>", true)]
    [InlineData("x:error: y", true)]
    [InlineData("def f = error \"no\"", false)]
    public void MSBuildFindsOneErrorInAReport(string text, bool isMarked)
    {
        // The form that MSBuild looks for in a tool's output: [origin:] [subcategory ]category[ code]: text
        const string Canonical = @"^\s*(((\d+>)?[a-zA-Z]?:[^:]*|[^:]*):)?([^:]*? )?(error|warning)( \s*[^: ]*)?\s*:";
        var lines = Diagnostic.Error("ROW0000", new SourceFile(text).Span(0, 1), "m", text).ToString().Split('\n');
        Assert.Equal([lines[0]], lines.Where(line => Regex.IsMatch(line, Canonical, RegexOptions.IgnoreCase)));
        Assert.Equal([(isMarked ? "  1:: " : "  1 | ") + text, "    | ^"], lines[1..3]);
    }

    [Fact]
    public void CharactersThatReorderOrBreakALineAreEscaped()
    {
        var file = new SourceFile("a\u202E\u2028 x", "\u2066.rho");
        var error = Diagnostic.Error("ROW0000", file.Span(4, 1), "'\u200F\u2029'", "\u061C");
        Assert.Equal((@"'\u200f\u2029'", @"\u061c"), (error.Message, error.Notes[0].Message));
        Assert.Equal(
            """
            \u2066.rho(1,5): error ROW0000: '\u200f\u2029'
              1 | a\u202e\u2028 x
                |               ^
              = \u061c
            """,
            error.ToString());
    }

    [Fact]
    public void AVeryLongLineIsCutAroundTheFault()
    {
        var file = new SourceFile(new string('a', 50_000) + "!" + new string('b', 50_000));
        var lines = Diagnostic.Error("ROW0000", file.Span(50_000, 1), "m").ToString().Split('\n');
        Assert.Matches(@"^  1 \| …a{100}!b{99}…$", lines[1]);
        Assert.Equal(lines[1].IndexOf('!'), lines[2].IndexOf('^'));
    }

    [Fact]
    public void ACutNeverSplitsACharacter()
    {
        var file = new SourceFile(Sample.Repeat("😀", 200) + " !" + Sample.Repeat("😀", 200));
        var report = Diagnostic.Error("ROW0000", file.Span(401, 1), "m").ToString();
        Assert.DoesNotContain(System.Text.Rune.ReplacementChar, report.EnumerateRunes());
    }

    [Fact]
    public void ADiagnosticNeedsNoPlace() =>
        Assert.Equal("rows: warning ROW0000: m", Diagnostic.Warning("ROW0000", default, "m").ToString());

    [Fact]
    public void ColourIsAddedOnlyOnRequest() => Assert.Equal(
        "rows: \e[1;31merror ROW0000\e[0m: m",
        DiagnosticRenderer.Render(Diagnostic.Error("ROW0000", default, "m"), colour: true));

    [Theory]
    [InlineData("wieght", "weight")]
    [InlineData("Name", "name")]
    [InlineData("first", "firstName")]
    [InlineData("colour", null)]
    public void ANearNameIsSuggested(string written, string? meant) =>
        Assert.Equal(meant, Spelling.Nearest(written, ["name", "weight", "firstName", "age"]));

    [Fact]
    public void AFailedResultStopsTheNextPhaseAndThrowsForItsValue()
    {
        var failed = RhoParser.ParseTerm("(").Then<RhoType>(_ => throw new InvalidOperationException());
        Assert.False(failed.Succeeded);
        Assert.Equal(failed.Diagnostics, Assert.Throws<RowsException>(() => failed.Value).Diagnostics);
    }

    [Fact]
    public void ThePhaseAfterRecoveryAddsItsErrorsInOrder()
    {
        var result = RhoParser.ParseProgram("def a = 1\ndef b = )").ThenRecovered(
            program => Result.Failure<string>(Diagnostic.Error("ROW0000", program.Declarations[0].Span, "m")));
        Assert.Equal(["ROW0000", "ROW0102"], result.Diagnostics.Select(error => error.Code));
    }
}
