using System.Text.RegularExpressions;
using Rows;

namespace Crate;

internal enum TokenKind
{
    Name,
    Number,
    Text,

    /// <summary>A keyword or a mark of punctuation.</summary>
    Symbol,
    End,
}

internal sealed record Token(TokenKind Kind, string Text, SourceSpan Span);

/// <summary>A fault that the front end finds. All others are found by Rows.</summary>
internal sealed class SyntaxException(SourceSpan span, string message) : Exception($"{span}: error CRATE01: {message}");

/// <summary>Cuts a file into tokens, each with its span.</summary>
internal static class Lexer
{
    private static readonly Regex Pattern = new(
        """
        \G(?: \s+ | //.*
            | (?<Symbol> (?:let|fn|if|then|else|true|false)\b | \.\.\. | [=!<>]= | && | \|\| | [-+*<>=.,:;(){}\[\]] )
            | (?<Number> [0-9]+ )
            | (?<Name> \p{L}\w* )
            | (?<Text> "[^"\r\n]*" ) )
        """,
        RegexOptions.IgnorePatternWhitespace);

    public static Queue<Token> Read(SourceFile file)
    {
        var tokens = new Queue<Token>();
        for (var offset = 0; offset < file.Text.Length;)
        {
            var match = Pattern.Match(file.Text, offset);
            if (!match.Success)
            {
                throw new SyntaxException(file.Span(offset, 1), $"no token starts with '{file.Text[offset]}'");
            }

            if (match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success) is { } found)
            {
                tokens.Enqueue(new(Enum.Parse<TokenKind>(found.Name), match.Value, file.Span(offset, match.Length)));
            }

            offset += match.Length;
        }

        tokens.Enqueue(new(TokenKind.End, "", file.Span(file.Text.Length, 0)));
        return tokens;
    }
}
