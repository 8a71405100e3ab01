using System.Text.RegularExpressions;

namespace Rows.Release.Tests;

/// <summary>Holds the tables about λρ⇒ to the code, and its examples to their values.</summary>
public sealed class RhoPagesTests
{
    [Fact]
    public void EveryRuleInTheTableHasACaseAndNamesItsCode()
    {
        var rows = Regex.Matches(
            Repository.Read("docs/rho-rules.md").Text,
            @"^\| (?<rules>`.*?) \| .*?`(?<file>\w+)[.`].*\|$",
            RegexOptions.Multiline);
        var listed = rows.SelectMany(row => Regex.Matches(row.Groups["rules"].Value, "`(.+?)`"))
            .Select(rule => rule.Groups[1].Value);
        var tested =
            CaseFile.Ids(".rho").Select(id => id.Split('/')).Where(id => id is ["rules.rho", _]).Select(id => id[1]);

        Assert.Equal(tested.Order(), listed.Order());
        Assert.All(rows, row => Assert.NotEmpty(Repository.Files("src/Rows.Typing", row.Groups["file"].Value + ".cs")));
    }

    [Fact]
    public void TheTableReferenceGivesEveryTypeAsItIsPrinted()
    {
        var module = BuiltIn.Table(Typing.RowTheory.Simple).Value;
        var program = "import Table\n" + string.Concat(
            module.TermNames.Select(name => $"def {name} : {TypeOf(name)} = {name}\n"));
        string TypeOf(string name) => Typing.RhoQuoter.Scheme(module.Term(name)!.Type, module.Aliases).ToString();

        var reference = Assert.Single(new Page("docs/table.md").Texts("signatures"));
        var printed = Regex.Replace(new RhoLanguage().Check(new Request(program)).Value, @"forall [^.]*\. ", "");
        Assert.Equal(Regex.Replace(printed, @"\s+", " "), Regex.Replace(reference, @"\s+", " "));
    }

    [Theory]
    [InlineData(
        "pets",
        """{older = 3, differ = ["name", "weight"], """
            + """extended = {name = "Alice", age = 2, weight = 2.4, food = "fish"}, says = "woof"}""")]
    [InlineData("sales", """[{shop = "south", takings = 2000}, {shop = "north", takings = 1550}]""")]
    public void ExamplesRun(string name, string value) =>
        Assert.Equal(value, new RhoLanguage().Run(new Request(Repository.Read($"examples/{name}.rho"))).Value);
}
