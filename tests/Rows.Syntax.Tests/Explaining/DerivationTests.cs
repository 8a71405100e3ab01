using System.Text.RegularExpressions;

namespace Rows.Syntax.Tests.Explaining;

public sealed class DerivationTests
{
    public static TheoryData<ExplainFormat> Formats => [.. Enum.GetValues<ExplainFormat>()];

    [Fact]
    public void TextIsAnIndentedTree() => Assert.Equal(
        """
        [App] Γ ⊢ f x : B
              ⇝ f x
          [Var] Γ ⊢ f : A → B
          [Sub] Γ ⊢ x : A
            [Var] Γ ⊢ x :
                  A

        """,
        Proofs.Small.Render().Value);

    [Fact]
    public void PartsAreComputedOnceAndOnlyOnDemand()
    {
        var calls = 0;
        var proof = new Derivation("R", default, () => $"call {++calls}", () => [Proofs.Step("S", $"call {++calls}")]);
        Assert.Equal(0, calls);
        Assert.Equal("[R] call 1", proof.ToString());
        Assert.Same(proof.Premises[0], proof.Premises[0]);
        Assert.Equal(("call 1", null, 2), (proof.Conclusion, proof.Evidence, calls));
    }

    [Fact]
    public void APartThatPassesALimitIsARemarkOrADiagnostic()
    {
        var limit = TextErrors.LimitPassed(default, "TypeSize", 7);
        var proof = new Derivation(
            "R",
            default,
            () => throw new Fault(limit),
            () => throw new Fault(limit),
            () => throw new RowsException([limit]));
        Assert.Equal($"({limit.Message})", proof.Conclusion);
        Assert.Equal($"({limit.Message})", proof.Evidence);
        Assert.Throws<RowsException>(() => proof.Premises);
        Assert.Equal(limit.Message, Assert.Single(proof.Render().Diagnostics).Message);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void EveryStepIsShownOnceAndEveryLemmaIsCited(ExplainFormat format)
    {
        foreach (var (height, branching, steps) in new[] { (200, 1, 200), (9, 2, 511), (3, 20, 421) })
        {
            var text = Proofs.Tree(height, branching).Render(format).Value;
            Assert.Equal(Enumerable.Range(1, steps), Numbers(text, @"j(\d+);"));
            Assert.Equal(
                Numbers(text, @"(?m)(?:^|heading\{|\d"">)Lemma (\d+)(?:$|\}|</h2)"),
                Numbers(text, @"Lemma (\d+)(?:\)|</a)|by Lemma (\d+)"));
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void DepthCostsLinearSpaceAndNoStack(ExplainFormat format) =>
        SmallThread.Run(
            () => Assert.InRange(Proofs.Tree(100_000, 1).Render(format).Value.Length, 100_000, 100_000 * 200));

    [Theory]
    [MemberData(nameof(Formats))]
    public void AHugeProofEndsAtTheLimitOrOnCancellation(ExplainFormat format)
    {
        var refusal = Proofs.Tree(40, 2).Render(format, new Limits { OutputSize = 100_000 });
        Assert.Contains("limit OutputSize = 100000", Assert.Single(refusal.Diagnostics).Message);
        Assert.Throws<OperationCanceledException>(
            () => Proofs.Tree(40, 2).Render(format, null, new CancellationToken(true)));
    }

    [Fact]
    public void AnUnknownFormatIsAWrongArgument() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Proofs.Small.Render((ExplainFormat)9));

    [Fact]
    public void TextCannotSteerATerminal() => Assert.Contains("😀 <U+001B> \uFFFD", Proofs.Awkward.Render().Value);

    [Fact]
    public void HtmlKeepsLabelsAsText()
    {
        var html = Proofs.Awkward.Render(ExplainFormat.Html).Value + Proofs.Small.Render(ExplainFormat.Html).Value;
        Assert.DoesNotMatch("<b>|<script|src=|href=\"[^#]", html);
        Assert.Contains("&lt;b&gt;&amp;_%", html);
        Assert.Contains("title=\"a&lt;b&gt;.rho(1,1)\"", html);
    }

    [Fact]
    public void HtmlFoldsPremisesAndShowsFigures()
    {
        var proof = new Derivation("R", default, () => "J", () => [Proofs.Small], figure: () => "<svg></svg>");
        var html = proof.Render(ExplainFormat.Html).Value;
        Assert.Equal((3, 3), (Regex.Count(html, "<details open>"), Regex.Count(html, "</details>")));
        Assert.Contains("<span class=\"figure\"><svg></svg></span>", html);
        Assert.Contains("<code class=\"evidence\">f x</code>", html);
    }

    [Fact]
    public void LatexKeepsLabelsAsText()
    {
        var latex = Proofs.Awkward.Render(ExplainFormat.Latex).Value;
        Assert.Matches(@"\A[\n -~]*\z", latex);
        Assert.Equal(1, Regex.Count(latex, @"\\end\{document\}"));
        Assert.Equal(latex.Count(c => c == '{'), latex.Count(c => c == '}'));
        Assert.Contains(@"<b>\symbol{38}\symbol{95}\symbol{37}", latex);
        Assert.All(
            [@"\sym{\lambda}", @"\sym{\lesssim}", @"\'{e}", "<U+540D>", "<U+1F600>"],
            glyph => Assert.Contains(glyph, latex));
    }

    [Fact]
    public void LatexMovesOutWhatCannotFitAPage()
    {
        Assert.Contains(@"\lab{(Lemmas 1 to 500)}", Proofs.Tree(2, 500).Render(ExplainFormat.Latex).Value);
        var latex = Proofs.Awkward.Render(ExplainFormat.Latex).Value;
        Assert.Contains(@"\lab{(Note 2)}", latex);
        var lines = Regex.Matches(latex[latex.IndexOf(@"\heading{Note 2}", StringComparison.Ordinal)..], "x+");
        Assert.Equal(20_000, lines.Sum(line => line.Length));
        Assert.All(lines, line => Assert.InRange(line.Length, 1, 104));
    }

    private static IEnumerable<int> Numbers(string text, string pattern) => Regex.Matches(text, pattern)
        .Select(match => int.Parse(match.Groups.Values.Last(group => group.Success).ValueSpan, provider: null))
        .Order();
}
