using System.Text.RegularExpressions;

namespace Rows.Core.Tests;

/// <summary>A fenced block of a page.</summary>
internal sealed record Block(string Language, string Text);

internal static class Markdown
{
    public static List<Block> Blocks(string page) =>
    [
        .. Regex.Matches(
            Repository.Read(page).Text, @"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(match => new Block(match.Groups[1].Value, match.Groups[2].Value)),
    ];

    /// <summary>
    /// Each sample in a language, with the output that the <c>text</c> block after it shows, if there is one.
    /// </summary>
    public static List<(string Sample, string? Output)> Samples(string page, string language)
    {
        var blocks = Blocks(page);
        return
        [
            .. blocks.Zip(blocks.Skip(1).Append(null))
                .Where(pair => pair.First.Language == language)
                .Select(pair => (pair.First.Text, pair.Second is { Language: "text" } shown ? shown.Text : null)),
        ];
    }
}
