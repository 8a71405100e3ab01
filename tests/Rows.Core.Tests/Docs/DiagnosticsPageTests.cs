using System.Text.RegularExpressions;
using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Target;

namespace Rows.Core.Tests;

public sealed class DiagnosticsPageTests
{
    private static readonly string Page = Repository.Read("docs/diagnostics.md").Text;

    // These two only silence what follows from an earlier fault, and never reach a user.
    private static readonly string[] Unseen = ["ROW1000", "ROW1200"];

    private static readonly Language[] Languages =
    [
        new RhoLanguage(), new FwLanguage(), new RwLanguage(), new IxLanguage(),
        new ReversibleLanguage(), new GradedLanguage(), new DirectedLanguage(),
    ];

    [Fact]
    public void EveryCodeIsListed()
    {
        var raised = Repository.Files("src", "*.cs")
            .SelectMany(path => Regex.Matches(Repository.Read(path).Text, "\"(ROW\\d{4})\""))
            .Select(match => match.Groups[1].Value);
        Assert.Equal(raised.Except(Unseen).Order(), Rows(@"(ROW\d{4}) \|.*").Select(row => row[0]).Order());
    }

    [Fact]
    public void EachExampleGivesItsMessage() =>
        Assert.All(Rows(@"(ROW\d{4}) \| `(.*?)` \| `(.*?)` \| `(.*)` \|"), row =>
    {
        var language = Languages.Single(found => found.Extension == row[1]);
        var request = new Request(row[2]) { Json = true };
        Func<Request, Result<string>?>[] commands = [language.Check, language.Run, language.Translate];
        var first = commands.SelectMany(command => command(request)?.Diagnostics ?? []).First();
        Assert.Equal((row[0], row[3]), (first.Code, first.Message));
    });

    [Fact]
    public void EachLinkedTestHasItsCode() => Assert.All(
        Rows(@"(ROW\d{4}) \|.*\]\(\.\./(tests/.*)\) \|"),
        row => Assert.Contains(row[0], Repository.Read(row[1]).Text, StringComparison.Ordinal));

    private static List<string[]> Rows(string pattern)
    {
        var rows = Regex.Matches(Page, $@"^\| {pattern}$", RegexOptions.Multiline);
        Assert.NotEmpty(rows);
        return [
            .. rows.Select(row => row.Groups.Values.Skip(1).Select(cell => cell.Value.Replace(@"\|", "|")).ToArray())];
    }
}
