using System.Text;

namespace Rows.Syntax;

/// <summary>Reads the phrases of one or two tokens that λρ⇒ and Rω share: names, labels and fields.</summary>
internal static class RowTokens
{
    public static bool IsCapitalized(this Token token) =>
        token.Kind == TokenKind.Name && Rune.IsUpper(Rune.GetRuneAt(token.Text, 0));

    /// <summary>Whether the token is a string, a name, or a keyword spelt in letters.</summary>
    public static bool IsLabel(this Token token) => token.Kind is TokenKind.Name or TokenKind.String
        || (token.Kind == TokenKind.Keyword && token.Length == token.Text.Length);

    /// <summary>The token's text if the grammar may switch on it, which it may not on a string's value.</summary>
    public static string Spelling(this Token token) =>
        token.Kind is TokenKind.Name or TokenKind.Keyword or TokenKind.Symbol ? token.Text : "";

    /// <summary>A term's name, or the wildcard.</summary>
    public static string BoundName(this TokenCursor cursor) =>
        cursor.At("_") ? cursor.Advance().Text : cursor.Expect(TokenKind.Name, "a name").Text;

    public static bool AtTypeVariable(this TokenCursor cursor) =>
        cursor.At("_") || (cursor.Current.Kind == TokenKind.Name && !cursor.Current.IsCapitalized());

    /// <summary>A type variable's name, or the wildcard.</summary>
    public static string TypeVariable(this TokenCursor cursor) => cursor.AtTypeVariable()
        ? cursor.Advance().Text
        : throw cursor.Expected("a type variable, which starts with a small letter");

    /// <summary>The text of a field that is written as a word or a string.</summary>
    public static string LabelText(this TokenCursor cursor)
    {
        var token = cursor.Current.IsLabel() ? cursor.Advance() : throw cursor.Expected("a field");
        return token.Kind == TokenKind.String && !HasCodeEscape(cursor.SpanOf(token))
            ? NormalForms.Compose(token.Text)
            : token.Text;
    }

    /// <summary>The text of a label, whose <c>#</c> has been read.</summary>
    public static string HashLabelText(this TokenCursor cursor) => cursor.IsAdjacent && cursor.Current.IsLabel()
        ? cursor.LabelText()
        : throw cursor.Expected("a name or a string straight after '#'");

    /// <summary>What stands between a field and its type or value: the given sign, or ▹.</summary>
    public static void ExpectFieldSign(this TokenCursor cursor, string sign)
    {
        if (cursor.Accept(sign) || cursor.Accept("|>"))
        {
            return;
        }

        // In `{a = 1, def f = …` the fault is a missing field, and not that the field `def` lacks its sign.
        throw cursor.Current.Kind == TokenKind.Name && cursor.Previous.Kind == TokenKind.Keyword
            ? cursor.Expected("a field", cursor.Previous)
            : cursor.Expected($"'{sign}'");
    }

    /// <summary>
    /// Whether a keyword is being used as a field, to judge by its neighbours. Recovery from an error must not take
    /// the <c>type</c> of <c>{type = 1}</c> or <c>x.type</c> for the start of a declaration.
    /// </summary>
    public static bool IsFieldAt(this TokenCursor cursor, int ahead)
    {
        var (before, next) = (cursor.Peek(ahead - 1), cursor.Peek(ahead + 1));
        return before.Spelling() switch
        {
            "." or "#" => before.End == cursor.Peek(ahead).Start,
            "{" or "," or "<" or "⟨" or "[" => next.Spelling() is "=" or ":" or "|>" or "," or "}"
                || cursor.Peek(ahead + 2).Is("->")
                || (next.Is("(") && cursor.Peek(ahead + 3).Is(":")),
            _ => false,
        };
    }

    // Whoever writes code points means exactly those.
    private static bool HasCodeEscape(SourceSpan literal)
    {
        var text = literal.File!.Text.AsSpan(literal.Start, literal.Length);
        while (text.IndexOf('\\') is >= 0 and var at)
        {
            if (text[at + 1] == 'u')
            {
                return true;
            }

            text = text[(at + 2)..];
        }

        return false;
    }
}
