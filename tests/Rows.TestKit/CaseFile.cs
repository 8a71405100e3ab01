using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Rows.TestKit;

/// <summary>A program, and what should come of it. The format is described in <c>tests/cases/README.md</c>.</summary>
public sealed record Case(string Id, ImmutableArray<string> Lines, ImmutableDictionary<string, string> Directives)
{
    public SourceFile Source => new(string.Join('\n', Lines) + "\n", "case");

    public string Theory =>
        Directives.GetValueOrDefault("--theory") ?? Syntax.RhoParser.TheoryOf(Source, default)?.Name ?? "simple";
}

/// <summary>Reads the <c>TOPIC.EXT.cases</c> files under <c>tests/cases</c>.</summary>
public static class CaseFile
{
    private static readonly Regex Directive = new(@"^(-->|--ok$|--!|--fails|--theory|--prints|--warns)\s*(.*)");
    private static readonly ConcurrentDictionary<string, ImmutableArray<Case>> Files = new();

    /// <summary>Every case for files with the given extension, which has its dot.</summary>
    public static IEnumerable<Case> All(string extension) =>
        Repository.Files("tests/cases", $"*{extension}.cases").SelectMany(path => Read(Path.GetFileName(path)));

    public static IEnumerable<string> Ids(string extension) => All(extension).Select(found => found.Id);

    /// <summary>The case with an id such as <c>paper.rho/wand</c>.</summary>
    public static Case Get(string id) => Read(id.Split('/')[0] + ".cases").Single(found => found.Id == id);

    private static ImmutableArray<Case> Read(string name) => Files.GetOrAdd(name, Parse);

    private static ImmutableArray<Case> Parse(string name)
    {
        ImmutableArray<string> header = [];
        List<Case> cases = [];
        foreach (var line in File.ReadLines(Repository.PathOf($"tests/cases/{name}")))
        {
            if (line.StartsWith("=== ", StringComparison.Ordinal))
            {
                cases.Add(new Case($"{Path.GetFileNameWithoutExtension(name)}/{line[4..].Trim()}", header, []));
            }
            else if (cases.Count == 0)
            {
                header = header.Add(line);
            }
            else
            {
                cases[^1] = Directive.Match(line) is { Success: true, Groups: var groups }
                    ? cases[^1] with { Directives = cases[^1].Directives.Add(groups[1].Value, groups[2].Value) }
                    : cases[^1] with { Lines = cases[^1].Lines.Add(line) };
            }
        }

        return [.. cases];
    }
}
