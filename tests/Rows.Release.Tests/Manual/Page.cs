using System.Text.RegularExpressions;

namespace Rows.Release.Tests;

/// <summary>A page of the manual. <c>docs/contributing.md</c> says what each kind of block is held to.</summary>
internal sealed class Page(string path)
{
    public static IEnumerable<string> Paths => Repository.Files("docs", "*.md").Prepend("README.md");

    public string Text { get; } = Repository.Read(path).Text;

    public List<Block> Blocks => field ??=
    [
        .. Regex.Matches(Text, @"^```([\w .]*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(match => new Block(match.Groups[1].Value, match.Groups[2].Value)),
    ];

    /// <summary>The C# that every sample of the page is compiled with.</summary>
    public string Setup => Texts("csharp setup").SingleOrDefault() ?? "";

    /// <summary>The files that the page's commands may read, by name.</summary>
    public Dictionary<string, string> Data => Blocks
        .Where(block => block.IsData)
        .ToDictionary(block => block.Kind.Split(' ')[1], block => block.Text);

    public List<string> Texts(string kind) =>
        [.. Blocks.Where(block => block.Kind == kind).Select(block => block.Text)];

    /// <summary>The block after a sample, if that shows its output.</summary>
    public Block? OutputOf(int index) =>
        Blocks.ElementAtOrDefault(index + 1) is { Kind: "text" or "console" } output ? output : null;

    internal sealed record Block(string Kind, string Text)
    {
        public bool IsData => Kind.StartsWith("data ", StringComparison.Ordinal);
    }
}
