using System.Net;
using Rows.Typing;

namespace Rows.Core.Tests;

public sealed class RhoExplanationTests
{
    private const string Awkward = """def main = {"<b>&_%" = "</code>\\end{document}"}."<b>&_%" """;

    [Fact]
    public void ASchemeShowsWhatIsAssumed() => Assert.Equal(
        """
        [SchemeI] \x. x.a : forall a r. <a : a> <= r => Pi r -> a
                  ⇝ for any a, r
                    given <a : a> <= r
          [Lam] \x. x.a : Pi r -> a
            [Select] x.a : a
              [Var] x : Pi r
              [Label] #a : Lab #a
              [Local] <a : a> <= r
                      ⇝ a given

        """,
        Explain(@"def main : forall a r. <a : a> <= r => Pi r -> a = \x. x.a"));

    [Fact]
    public void AnInstantiationNamesItsVariables()
    {
        var text = Explain("def first : forall a b. a -> b -> a = \\x y. x\ndef main = first 1 true");
        Assert.Matches(@"⇝ a := Int\n +b := Bool\n", text);
    }

    [Theory]
    [InlineData("def main = {a = 1, b = 2}.b", "⇝ #b ↦ 1\n")]
    [InlineData("def main : Pi <b : Int, a : Int> = {a = 1} ++ {b = 2}", "⇝ #a ↦ 1, #b ↦ 0\n")]
    [InlineData(@"def f : Pi <a : Int, b : Int> -> Pi <b : Int, a : Int> = \x. x", "⇝ #a ↦ 1, #b ↦ 0\n")]
    [InlineData(@"def f : forall a. Ord a => a -> Bool = \x. x == x", "⇝ the superclass at 0\n")]
    public void EvidenceSaysWhereEachFieldGoes(string program, string remark) =>
        Assert.Contains(remark, Explain(program), StringComparison.Ordinal);

    [Fact]
    public void TheArmsOfACaseAreShownAsAFunction() => Assert.Contains(
        @"[Case] \v1. case v1 of {a x -> x + v} : Sigma <a : Int> -> Int",
        Explain(@"def f = \(v : Int) w. case w of { a x -> x + v, else _ -> 0 }"),
        StringComparison.Ordinal);

    [Fact]
    public void OnlyAVeryWideRowIsCutShort()
    {
        static string Selection(int width) =>
            Explain($"def main = {{{string.Join(", ", Enumerable.Range(0, width).Select(i => $"f{i} = {i}"))}}}.f9");

        Assert.Contains("f8 : Int, f9 : Int>", Selection(10), StringComparison.Ordinal);
        Assert.Contains("f3 : Int, …>", Selection(1_000), StringComparison.Ordinal);
    }

    [Fact]
    public void LabelsStayTextInHtml()
    {
        var page = Explain(Awkward, ExplainFormat.Html);
        Assert.DoesNotContain("<b>", page, StringComparison.Ordinal);
        Assert.Contains(WebUtility.HtmlEncode("<b>&_%"), page, StringComparison.Ordinal);
        Assert.Equal(page.AsSpan().Count("<code"), page.AsSpan().Count("</code>"));
    }

    [Fact]
    public void LabelsStayTextInLatex()
    {
        var document = Explain(Awkward, ExplainFormat.Latex);
        Assert.Contains(@"<b>\symbol{38}\symbol{95}\symbol{37}", document, StringComparison.Ordinal);
        Assert.Equal(1, document.AsSpan().Count(@"\end{document}"));
    }

    [Fact]
    public void EveryAcceptedCaseIsExplained()
    {
        foreach (var test in CaseFile.All(".rho").Where(test => !test.Directives.ContainsKey("--!")))
        {
            var rows = new RowsEngine(new RowsOptions { Theory = RowTheory.Named(test.Theory) });
            Assert.All(rows.Check(test.Source).Value.Definitions, definition =>
                Assert.DoesNotContain("[Wanted]", definition.Derivation.Render().Value, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void ALongChainIsExplainedOnASmallStack() => SmallThread.Run(() => Assert.Contains(
        "Lemma 100\n",
        Explain("def main = " + string.Join(" ^ ", Enumerable.Repeat("\"a\"", 4_000))),
        StringComparison.Ordinal));

    private static string Explain(string program, ExplainFormat format = ExplainFormat.Text) =>
        new RowsEngine().Check(program).Value.Definitions[^1].Derivation.Render(format).Value;
}
