using System.Text.RegularExpressions;

namespace Rows.Release.Tests;

public sealed class CrateTests
{
    private static readonly Page Page = new("docs/a-compiler.md");

    [Fact]
    public void ThePageQuotesTheExample()
    {
        var sources =
            string.Concat(Repository.Files("examples/Crate", "*.cs").Select(file => Repository.Read(file).Text));
        Assert.NotEmpty(Page.Texts("csharp excerpt"));
        Assert.All(
            Page.Texts("csharp excerpt"),
            excerpt => Assert.Contains(Squeeze(excerpt), Squeeze(sources), StringComparison.Ordinal));
        Assert.Equal(Repository.Read("examples/Crate/boxes.crate").Text, Page.Texts("crate")[0]);
    }

    [Fact]
    public void EachProgramOfThePagePrintsWhatItSays() =>
        Assert.Equal(Page.Texts("text"), Page.Texts("crate").Select(Run));

    [Theory]
    [InlineData("1 + 2 * 3 - 4 - 1", "2")]
    [InlineData("if 1 < 2 && true then \"if\" else \"+\"", "\"if\"")]
    [InlineData("sum(map(fn(p) p.n, [{n: 1}, {n: 2},]))", "3")]
    [InlineData("(fn() {})()", "{}")]
    [InlineData("{a: 1, b: 2} == {a: 1, b: 2}", "true")]
    [InlineData("1 +\n  true", "boxes.crate(2,3): error ROW03")]
    [InlineData("upper(nobody)", "boxes.crate(1,7): error ROW0302")]
    [InlineData("{a: 1", "boxes.crate(1,6): error CRATE01: expected ',' or '}'")]
    [InlineData("1 ? 2", "boxes.crate(1,3): error CRATE01")]
    [InlineData("99999999999999999999", "boxes.crate(1,1): error CRATE01")]
    [InlineData("", "boxes.crate(1,1): error CRATE01")]
    public void AProgramGivesItsValueOrThePlaceOfItsFault(string program, string start) =>
        Assert.StartsWith(start, Run(program), StringComparison.Ordinal);

    [Fact]
    public void DeepNestingIsAnError() =>
        SmallThread.Run(() => Assert.Contains("too deeply", Run(new string('(', 20_000)), StringComparison.Ordinal));

    private static string Squeeze(string text) => Regex.Replace(text, @"\s", "");

    private static string Run(string program)
    {
        using var text = new StringWriter { NewLine = "\n" };
        Crate.Compiler.Run(new SourceFile(program, "boxes.crate"), text, text);
        return text.ToString();
    }
}
