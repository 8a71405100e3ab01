namespace Rows.Syntax;

internal enum TokenKind : byte
{
    Name,
    Keyword,
    Symbol,
    Integer,
    Float,
    String,

    /// <summary>Text that is no token. It is reported when a parser reaches it.</summary>
    Invalid,
    End,
}

/// <param name="Kind">What sort of token this is.</param>
/// <param name="Text">
/// A name in composed form, a symbol's ASCII spelling, a number's digits, a string's value, or what is wrong.
/// </param>
/// <param name="Start">The offset in the file.</param>
/// <param name="Length">The characters that it takes there.</param>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int Length)
{
    public int End => Start + Length;

    /// <summary>Whether this is the given keyword or symbol.</summary>
    public bool Is(string text) => Kind is TokenKind.Keyword or TokenKind.Symbol && Text == text;
}
