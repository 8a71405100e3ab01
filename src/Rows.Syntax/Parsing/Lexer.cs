using System.Globalization;
using System.Text;

namespace Rows.Syntax;

/// <summary>The lexer of every grammar. It never fails: bad text becomes an invalid token.</summary>
internal sealed class Lexer(string text, Lexicon lexicon)
{
    // Each name is allocated once, however often it occurs.
    private readonly Dictionary<string, Token> _words = [];

    /// <summary>The length of the name or keyword that the text starts with.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length)
        {
            Rune.DecodeFromUtf16(text[length..], out var rune, out var size);
            if (!(Rune.IsLetter(rune) || rune.Value == '_' || (length > 0 && ContinuesWord(rune))))
            {
                break;
            }

            length += size;
        }

        return length;
    }

    /// <summary>The first token at or after an offset, reading no further than <paramref name="end"/>.</summary>
    public Token Next(int offset, int end)
    {
        var start = SkipBlanks(offset, end);
        var rest = text.AsSpan(start, end - start);
        if (rest.IsEmpty)
        {
            return new Token(TokenKind.End, "", offset, 0);
        }

        if (lexicon.BlockComment is var (open, _) && rest.StartsWith(open))
        {
            return new Token(TokenKind.Invalid, "this comment is never closed", start, rest.Length);
        }

        if (lexicon.SymbolAt(rest) is { } symbol)
        {
            return new Token(symbol.Kind, symbol.Meaning, start, symbol.Spelling.Length);
        }

        return rest[0] switch
        {
            '"' => StringLexer.Read(rest, start),
            >= '0' and <= '9' => Number(rest, start),
            _ when WordLength(rest) is > 0 and var length => Word(rest[..length]) with { Start = start },
            _ => Stray(rest, start),
        };
    }

    private static bool ContinuesWord(Rune rune) => Rune.IsDigit(rune) || rune.Value == '\'' || (!rune.IsAscii
        && Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.OtherNumber);

    private static Token Number(ReadOnlySpan<char> rest, int start)
    {
        var whole = Digits(rest, 0);
        var length = rest[whole..] is ['.', >= '0' and <= '9', ..] ? Digits(rest, whole + 1) : whole;
        length = rest[length..] switch
        {
            ['e' or 'E', >= '0' and <= '9', ..] => Digits(rest, length + 1),
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => Digits(rest, length + 2),
            _ => length,
        };
        return WordLength(rest[length..]) is > 0 and var letters
            ? new Token(TokenKind.Invalid, "a name cannot start with a digit", start, length + letters)
            : new Token(
                length == whole ? TokenKind.Integer : TokenKind.Float, rest[..length].ToString(), start, length);
    }

    private static int Digits(ReadOnlySpan<char> rest, int from)
    {
        while (from < rest.Length && char.IsAsciiDigit(rest[from]))
        {
            from++;
        }

        return from;
    }

    private static Token Stray(ReadOnlySpan<char> rest, int start)
    {
        Rune.DecodeFromUtf16(rest, out var rune, out var size);
        var problem = rune.Value switch
        {
            '“' or '”' or '„' or '‘' or '’' => $"'{rune}' is a curly quote: write a straight one",
            '–' or '—' or '−' => $"'{rune}' is a typographic dash: write '-'",
            _ => string.Create(CultureInfo.InvariantCulture, $"unexpected character '{rune}' (U+{rune.Value:X4})"),
        };
        return new Token(TokenKind.Invalid, problem, start, size);
    }

    private Token Word(ReadOnlySpan<char> spelling)
    {
        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out var token))
        {
            var written = spelling.ToString();
            var word = NormalForms.Compose(written);
            token = new Token(lexicon.IsKeyword(word) ? TokenKind.Keyword : TokenKind.Name, word, 0, written.Length);
            _words[written] = token;
        }

        return token;
    }

    private int SkipBlanks(int offset, int end)
    {
        while (offset < end)
        {
            var rest = text.AsSpan(offset, end - offset);
            if (char.IsWhiteSpace(rest[0]) || rest[0] is '\uFEFF' or '\u200B')
            {
                offset++;
            }
            else if (rest.StartsWith(lexicon.LineComment))
            {
                offset += rest.IndexOfAny('\n', '\r') is >= 0 and var length ? length : rest.Length;
            }
            else if (lexicon.BlockComment is var (open, close) && rest.StartsWith(open)
                && rest[open.Length..].IndexOf(close) is >= 0 and var length)
            {
                offset += open.Length + length + close.Length;
            }
            else
            {
                break;
            }
        }

        return offset;
    }
}
