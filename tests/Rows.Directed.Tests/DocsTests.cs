using System.Text.RegularExpressions;

namespace Rows.Directed.Tests;

public sealed class DocsTests
{
    private static readonly string Page = Repository.Read("docs/directed.md").Text;

    [Fact]
    public void EveryProgramIsProved() =>
        Assert.Equal([3, 6, 1], Blocks("dtt").Select(program => new Library(program).Proofs.Count));

    private static IEnumerable<string> Blocks(string language) =>
        Regex.Matches(Page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value);
}
