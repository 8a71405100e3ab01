using System.Text.RegularExpressions;
using Rows.Directed;
using Rows.Graded;
using Rows.Reversible;
using Rows.Target;

namespace Rows.Release.Tests;

public sealed class DiagnosticsPageTests
{
    public const string Path = "docs/diagnostics.md";

    private static readonly Page Page = new(Path);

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
        Assert.Equal(
            raised.Except(Unseen).Order(), Rows(@"(ROW\d{4}) \| `.*` \| `.*` \|").Select(row => row[0]).Order());
    }

    [Fact]
    public void EachExampleGivesItsMessage() =>
        Assert.All(Rows(@"(ROW\d{4}) \| `(\.\w+)` \| `(.*?)` \| `(.*)` \|"), row =>
    {
        if (Languages.SingleOrDefault(found => found.Extension == row[1]) is not { } language)
        {
            var (name, program) = ("data" + row[1], "import Table  def main t = tsort t #a true");
            Dictionary<string, string> data = new() { [name] = row[2].Replace(@"\n", "\n", StringComparison.Ordinal) };
            var (_, text) = Tool.RunOn(program, data, "run", "main.rho", "--input", name);
            Assert.EndsWith($" {row[0]}: {row[3]}", text.Split('\n')[0], StringComparison.Ordinal);
            return;
        }

        var request = new Request(row[2]) { Json = true, Limits = new() { EvaluationSteps = 1_000_000 } };
        Func<Request, Result<string>?>[] commands = [language.Check, language.Run, language.Translate];
        var first = commands.SelectMany(command => command(request)?.Diagnostics ?? []).First();
        Assert.Equal((row[0], row[3]), (first.Code, first.Message));
    });

    [Fact]
    public void EachCallGivesItsMessage()
    {
        const string Show = """
            static class Show
            {
                public static void Of<T>(Func<Result<T>> call) => First(call().Diagnostics);
                public static void Of(Action call) { try { call(); } catch (RowsException e) { First(e.Diagnostics); } }
                static void First(IList<Diagnostic> all) => Console.WriteLine($"{all[0].Code} {all[0].Message}");
            }
            """;
        var calls = Rows(@"(ROW\d{4}) \| `([^.].*?)` \| `(.*)` \|");
        var printed =
            CSharpProgram.Run(string.Concat(calls.Select(row => $"Show.Of(() => {row[1]});\n")) + Show, Page.Setup);
        Assert.Equal(calls.Select(row => $"{row[0]} {row[2]}"), printed.TrimEnd().Split('\n'));
    }

    private static List<string[]> Rows(string pattern)
    {
        var rows = Regex.Matches(Page.Text, $@"^\| {pattern}$", RegexOptions.Multiline);
        Assert.NotEmpty(rows);
        return [
            .. rows.Select(row => row.Groups.Values.Skip(1).Select(cell => cell.Value.Replace(@"\|", "|")).ToArray())];
    }
}
