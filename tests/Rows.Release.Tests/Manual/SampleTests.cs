using System.Text.RegularExpressions;

namespace Rows.Release.Tests;

/// <summary>Runs every sample of the manual, and follows every link and name.</summary>
public sealed class SampleTests
{
    private static readonly string[] Calculi = ["rho", "fw", "rw", "ix", "omn", "grd", "dtt"];

    // The first three have tests of their own page, and the others are not programs.
    private static readonly string[] NotRunHere =
        ["crate", "csharp excerpt", "signatures", "notation", "sh", "mermaid"];

    private static readonly string[] NamedFolders = ["src", "examples", "benchmarks", "tests/cases"];

    private static readonly string[] OthersNames =
        ["DayOfWeek", "HttpStatusCode", "OperationCanceledException", "QuickCheckThrowOnFailure"];

    public static TheoryData<string> Pages => [.. Page.Paths];

    public static TheoryData<string, int> Samples
    {
        get
        {
            TheoryData<string, int> samples = [];
            foreach (var path in Page.Paths)
            {
                foreach (var (index, _) in new Page(path).Blocks.Index().Where(block => IsSample(block.Item)))
                {
                    samples.Add(path, index);
                }
            }

            return samples;
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void ASamplePrintsWhatIsShown(string path, int index)
    {
        var page = new Page(path);
        var ((kind, source), shown) = (page.Blocks[index], page.OutputOf(index));
        if (kind == "csharp")
        {
            Assert.Equal(shown?.Text ?? "", CSharpProgram.Run(source, page.Setup));
        }
        else if (shown is { Kind: "console" })
        {
            var commands = Regex.Matches(shown.Text, @"(?m)^\$ rows (.*)\n");
            Assert.Equal(shown.Text, string.Concat(
                commands.Select(line =>
                    line.Value + Tool.RunOn(source, page.Data, line.Groups[1].Value.Split(' ')).Text)));
        }
        else
        {
            var verb = source.Contains("def main", StringComparison.Ordinal) ? "run" : "check";
            var (status, text) = Tool.RunOn(source, verb, $"sample.{kind}");
            Assert.Equal(shown?.Text ?? (status == 0 ? text : "no error"), text);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void NoBlockEscapesTheTests(string path)
    {
        var blocks = new Page(path).Blocks;
        Assert.All(blocks.Index(), block => Assert.True(block.Item.Kind switch
        {
            "text" or "console" => blocks.Take(block.Index).LastOrDefault() is { } sample
                && (IsSample(sample) || sample.Kind == "crate"),
            "csharp setup" => blocks.Exists(IsSample) || path == DiagnosticsPageTests.Path,
            _ when block.Item.IsData => blocks.Exists(other => other.Kind == "console"),
            var kind => IsSample(block.Item) || NotRunHere.Contains(kind),
        }));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsSomewhere(string path) => Assert.All(
        Regex.Matches(Regex.Replace(new Page(path).Text, "(?s)```.*?```|`[^`\n]*`", ""), @"\]\(([^:)#]*)(?:#(.*?))?\)"),
        link =>
        {
            var (file, heading) = (link.Groups[1].Value, link.Groups[2].Value);
            var target = Repository.PathOf(file == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, file));
            Assert.True(Path.Exists(target));
            Assert.True(heading == "" || Regex.IsMatch(
                File.ReadAllText(target), $"(?im)^#+ {heading.Replace("-", "[- ]", StringComparison.Ordinal)}$"));
        });

    // A name of several words in code font, such as `RhoChecker`, must have survived every renaming.
    [Fact]
    public void EveryNameIsInTheSource()
    {
        var known = NamedFolders
            .SelectMany(folder => Repository.Files(folder, "*"))
            .Where(file => Path.GetExtension(file) is ".cs" or ".rho" or ".ix" or ".cases")
            .SelectMany(file => Regex.Split(Repository.Read(file).Text, @"\W+"))
            .ToHashSet();
        var names = Page.Paths
            .Select(path => Regex.Replace(new Page(path).Text, "(?s)```.*?```", ""))
            .SelectMany(prose => Regex.Matches(prose, "`[^`\n]*`"))
            .SelectMany(code => Regex.Matches(code.Value, @"\b([A-Z][a-z]+){2,}\b"));
        Assert.Empty(string.Join(' ', names.Select(name => name.Value).Except(known).Except(OthersNames)));
    }

    [Fact]
    public void TheReadmeListsEveryPage() => Assert.All(
        Page.Paths.Skip(1), path => Assert.Contains($"({path})", new Page("README.md").Text, StringComparison.Ordinal));

    private static bool IsSample(Page.Block block) => block.Kind == "csharp" || Calculi.Contains(block.Kind);
}
