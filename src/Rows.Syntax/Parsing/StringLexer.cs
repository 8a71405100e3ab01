using System.Globalization;
using System.Text;

namespace Rows.Syntax;

/// <summary>Reads a string literal, which takes JSON's escapes and ends on its own line.</summary>
internal static class StringLexer
{
    private const string Escapes = "\"\\/bfnrt";
    private const string Escaped = "\"\\/\b\f\n\r\t";

    public static Token Read(ReadOnlySpan<char> rest, int start)
    {
        var value = new StringBuilder();
        string? problem = null;
        var at = 1;
        for (; at < rest.Length && rest[at] is not ('"' or '\n' or '\r'); at++)
        {
            if (rest[at] != '\\')
            {
                value.Append(rest[at]);
            }
            else if (Unescape(rest[(at + 1)..]) is var (character, length))
            {
                value.Append(character);
                at += length;
            }
            else
            {
                problem = """this string has an unknown escape: write one of \" \\ \/ \b \f \n \r \t \uXXXX""";
            }
        }

        if (at == rest.Length || rest[at] != '"')
        {
            var curly = rest[..at].ContainsAny('“', '”') ? ": a curly quote does not close it" : "";
            return new Token(TokenKind.Invalid, "this string is not closed on its line" + curly, start, at);
        }

        return new Token(
            problem is null ? TokenKind.String : TokenKind.Invalid, problem ?? value.ToString(), start, at + 1);
    }

    private static (char Character, int Length)? Unescape(ReadOnlySpan<char> escape) => escape switch
    {
        ['u', _, _, _, _, ..]
            when ushort.TryParse(
                escape[1..5], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code) =>
            ((char)code, 5),
        [var letter, ..] when Escapes.IndexOf(letter) is >= 0 and var index => (Escaped[index], 1),
        _ => null,
    };
}
