using System.Text.RegularExpressions;

namespace Rows.Core.Tests.Bridge;

/// <summary>The fenced blocks of a page of the manual.</summary>
internal sealed class DocsPage(string path)
{
    public List<string> Blocks(string language) =>
        [.. Regex.Matches(
            Repository.Read(path).Text, $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];

    /// <summary>Requires each block of C# to be, but for white space, a part of a source file in the folder.</summary>
    public void AssertQuotes(string folder)
    {
        var sources = Repository.Files(folder, "*.cs").Select(file => Squeeze(Repository.Read(file).Text)).ToList();
        Assert.NotEmpty(Blocks("csharp"));
        Assert.All(Blocks("csharp"), block =>
            Assert.True(sources.Exists(source => source.Contains(Squeeze(block), StringComparison.Ordinal))));
    }

    private static string Squeeze(string text) => Regex.Replace(text, @"\s", "");
}
