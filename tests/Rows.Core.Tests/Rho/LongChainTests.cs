using Rows.Typing;

namespace Rows.Core.Tests;

/// <summary>The checkers take long chains in their own way, which must not change their meaning.</summary>
public sealed class LongChainTests
{
    private const int Length = 70;

    private const string Rho = "def x = 1 def named = {n = x, m = true} def call _ = {c = x}";

    private const string Rw =
        "postulate A : * postulate x : A def named = {n = x, m = #l} def call (_ : A) = {c = x}";

    private static readonly string[] Fields = [.. Enumerable.Range(0, Length).Select(i => $"{{f{i * 37 % 71} = x}}")];

    [Theory]
    [InlineData("simple", "{}")]
    [InlineData("simple", "{b = x, a = {b = x}}")]
    [InlineData("simple", "named")]
    [InlineData("simple", "call x")]
    [InlineData("simple", "{(#l) = x}")]
    [InlineData("scoped", "{f0 = named, f37 = {}}")]
    [InlineData("scoped", "named ++ named")]
    public void AChainOfRecordsMeansWhatItsStepsDo(string theory, string other)
    {
        foreach (var place in (int[])[0, Length / 2, Length - 1, Length])
        {
            string[] operands = [.. Fields[..place], .. other.Split(" ++ "), .. Fields[place..]];
            var steps = string.Concat(operands.Skip(1).Select(operand => $"let r = r ++ {operand} in "));
            foreach (var (language, start) in ((Language, string)[])[(new RhoLanguage(), Rho), (new RwLanguage(), Rw)])
            {
                (string, string) Meaning(string main) =>
                    new Request($"{start} def main = {main}") { Theory = theory } is var request
                        ? (language.Check(request)!.Value, language.Run(request)!.Value)
                        : default;
                Assert.Equal(Meaning($"let r = {operands[0]} in {steps} r"), Meaning(string.Join(" ++ ", operands)));
            }
        }
    }

    [Theory]
    [InlineData("simple", "{f37 = x}")]
    [InlineData("simple", "{a = x, a = x}")]
    [InlineData("minimal", "{a = x}")]
    public void AFaultInALongChainIsTheSameAsInAShortOne(string theory, string last)
    {
        Diagnostic Fault(int length) => Assert.Single(new RhoLanguage().Check(
            new Request($"def x = 1 def main = {string.Join(" ++ ", Fields[..length])} ++ {last}") { Theory = theory })
            .Diagnostics);
        Assert.Equal(Fault(2).Code, Fault(Length).Code);
    }

    [Fact]
    public void GivensMaySpeakOfEachStepOfAChain()
    {
        var rows = new RowsEngine(new RowsOptions { Theory = RowTheory.Minimal });
        var program = Deep.Expand(
            @"def f : forall «z¤ »z¶. (<a : Int> + <b : Int> ~ z0«, z¤ + <f¤ : Int> ~ z§») => Pi z¶ =
                {a = 1} ++ {b = 1}« ++ {f¤ = 1}»",
            Length);

        // The theory combines no literal rows, so only the givens can prove the body, and no call can prove them.
        Assert.Equal("ROW0353", Assert.Single(rows.Check(program).Diagnostics).Code);
    }

    [Fact]
    public void OperandsRunFromTheLeft() => Assert.Contains(
        "first",
        new RowsEngine().Evaluate(Deep.Expand("""{a = error "first" + 1}« ++ {f¤ = error "later" + 1}»""", Length))
            .Diagnostics[0].Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(Length)]
    public void ALongCallOfAnUnknownFunctionKeepsEachArgumentInItsPlace(int count)
    {
        var rows = new RowsEngine();
        var program = Deep.Expand(
            @"def i x = x def f g = g« ¤ true» def main = i« i» f (\«x¤ _ ». [«x¤, »0])", count);
        Assert.Equal(Deep.Expand("[«¤, »0]", count), rows.Evaluate(rows.Check(program).Value).Value.ToText().Value);
        var wrong = rows.Check(Deep.Expand("def i x = x def main = i« i» toFloat true", count));
        Assert.Contains($"argument {count + 2} ", wrong.Diagnostics[0].ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("«{a = »1«}»")]
    [InlineData("«[a = »1«]»")]
    [InlineData("«{a = [[b = »1«]], c = true}»")]
    public void InstancesFollowALiteralAsDeepAsItGoes(string pattern)
    {
        var literal = Deep.Expand(pattern, Limits.Default.InstanceDepth + 10);
        Assert.Equal(literal, new RowsEngine().Evaluate($"show {literal}").Value.AsString());
    }
}
