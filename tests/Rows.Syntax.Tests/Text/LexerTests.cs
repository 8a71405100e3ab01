namespace Rows.Syntax.Tests.Text;

public sealed class LexerTests
{
    private static readonly Lexicon Words = new("let forall", "+ ++ . -", ("∀", "forall"), ("⊕", "+"))
    {
        BlockComment = ("(*", "*)"),
    };

    [Theory]
    [InlineData("let letter x' _1 α₁ 𝑥", "Keyword:let Name:letter Name:x' Name:_1 Name:α₁ Name:𝑥")]
    [InlineData("a+++b", "Name:a Symbol:++ Symbol:+ Name:b")]
    [InlineData("∀x⊕y", "Keyword:forall Name:x Symbol:+ Name:y")]
    [InlineData("1 1.5 1e3 1.5E-3 1.x", "Integer:1 Float:1.5 Float:1e3 Float:1.5E-3 Integer:1 Symbol:. Name:x")]
    [InlineData("a -- b\rc (* d\n *) e", "Name:a Name:c Name:e")]
    [InlineData("\uFEFFa\u00A0b\u200B\tc", "Name:a Name:b Name:c")]
    [InlineData("e\u0301", "Name:\u00e9")]
    [InlineData("\"a\\n\\\"\\\\\\/\\u0041 -- b\"", "String:a\n\"\\/A -- b")]
    public void TextBecomesTokens(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Tokens(text).Select(token => $"{token.Kind}:{token.Text}")));

    [Theory]
    [InlineData("1st", 3, "a name cannot start with a digit")]
    [InlineData("\"abc\nd", 4, "this string is not closed on its line")]
    [InlineData("\"abc\\", 5, "this string is not closed on its line")]
    [InlineData("\"abc”", 5, "a curly quote does not close it")]
    [InlineData("\"\\q\"", 4, "unknown escape")]
    [InlineData("\"\\u12\"", 6, "unknown escape")]
    [InlineData("“a", 1, "'“' is a curly quote")]
    [InlineData("−1", 1, "'−' is a typographic dash")]
    [InlineData("😀", 2, "unexpected character '😀' (U+1F600)")]
    [InlineData("(* a", 4, "this comment is never closed")]
    public void BadTextBecomesAnInvalidToken(string text, int length, string problem)
    {
        var token = Tokens(text).First();
        Assert.Equal((TokenKind.Invalid, length), (token.Kind, token.Length));
        Assert.Contains(problem, token.Text);
    }

    [Fact]
    public void EveryCharacterSurvivesQuoting()
    {
        var text = string.Concat(Enumerable.Range(0, char.MaxValue + 1).Select(code => (char)code));
        Assert.Equal(text, Assert.Single(Tokens(Literals.Quote(text))).Text);
    }

    private static IEnumerable<Token> Tokens(string text)
    {
        var lexer = new Lexer(text, Words);
        var offset = 0;
        while (lexer.Next(offset, text.Length) is { Kind: not TokenKind.End } token)
        {
            offset = token.End;
            yield return token;
        }
    }
}
