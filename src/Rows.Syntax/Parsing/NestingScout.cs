namespace Rows.Syntax;

/// <summary>
/// Reads ahead of a parser that is already deep, to see whether the text will pass the limit on nesting. The parser
/// would need a gigabyte of stack and many seconds to find that out. The scout knows only the forms that the grammars
/// share, and takes a level to have ended when in doubt. No text is scouted twice.
/// </summary>
internal sealed class NestingScout(SourceFile file, Lexer lexer, Budget budget)
{
    // Looking further would make a long, flat text wait for its diagnostic.
    private const long TokensPerLevel = 16;

    private readonly Stack<Level> _open = [];
    private int _end;

    /// <summary>An operator ends the open levels that bind more tightly than it does, which come later here.</summary>
    private enum Level : byte
    {
        Bracket,

        Brace,

        /// <summary>A row, which only the colon after its first label tells from a comparison.</summary>
        Angle,

        /// <summary>Between <c>let</c> and <c>in</c>, or <c>if</c> and <c>else</c>.</summary>
        Keyword,

        /// <summary>A body, or the right of an arrow, which reaches as far as it can.</summary>
        Body,

        /// <summary>The right of <c>**</c>.</summary>
        Product,

        /// <summary>The operand of a prefix operator.</summary>
        Prefix,
    }

    public void Scout(int offset, int depth)
    {
        if (offset < _end)
        {
            return;
        }

        _open.Clear();
        _end = offset;
        (Token Last, Token Earlier) before = default;
        for (var left = TokensPerLevel * budget.Limits.Nesting; left > 0; left--)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            var token = lexer.Next(_end, file.Text.Length);
            _end = token.End;
            if (token.Kind == TokenKind.End || !Track(token, before.Last, before.Earlier))
            {
                return;
            }

            // The innermost brackets may be empty, and so no level.
            if (depth + _open.Count - 1 > budget.Limits.Nesting)
            {
                throw new Fault(TextErrors.LimitPassed(
                    file.Span(token.Start, token.Length), nameof(Limits.Nesting), budget.Limits.Nesting));
            }

            before = (token, before.Last);
        }
    }

    /// <summary>False if the token ends a level that was open before the scouting began.</summary>
    private bool Track(Token token, Token last, Token earlier) =>
        (token.Kind is TokenKind.Symbol or TokenKind.Keyword ? token.Text : null) switch
        {
            null or "." or "@" or "_" or "end" or "coend" => true,
            "(" or "[" => Enter(Level.Bracket),
            ")" or "]" => Leave(Level.Bracket),
            "{" => Enter(Level.Brace),
            "}" => Leave(Level.Brace),
            ":" when earlier.Is("<") => Enter(Level.Angle),
            ":" when earlier is { Kind: TokenKind.Keyword, Text: "end" or "coend" } => Enter(Level.Body),
            "let" or "letrec" or "if" => Enter(Level.Keyword),
            "in" or "else" => Leave(Level.Keyword) && Enter(Level.Body),
            @"\" or "forall" => Enter(Level.Body),

            // The arrow of a branch opens no level beyond that of its braces.
            "->" or "=>" => EndAbove(Level.Body) && (IsInnermost(Level.Brace) || Enter(Level.Body)),
            "**" => EndAbove(Level.Product) && Enter(Level.Product),
            "rec" or "inl" or "inr" or "fold" or "trace" or "!" => Enter(Level.Prefix),
            "-" or "~" when last.Is(token.Text) => Enter(Level.Prefix),
            "-" or "~" or "+" or "*" or "<" or "<=" => EndAbove(Level.Body),
            ">" when last.Is("<") => true,

            // Here a keyword starts an operand. Elsewhere it may start a declaration.
            _ when token.Kind == TokenKind.Keyword && (last.Is("->") || last.Is("=>") || last.Is("**")) => true,
            var other => EndBodies(other),
        };

    private bool Enter(Level level)
    {
        _open.Push(level);
        return true;
    }

    private bool Leave(Level level)
    {
        while (_open.TryPop(out var innermost))
        {
            if (innermost == level)
            {
                return true;
            }
        }

        return false;
    }

    private bool EndAbove(Level level)
    {
        while (_open.TryPeek(out var innermost) && innermost > level)
        {
            _open.Pop();
        }

        return true;
    }

    private bool EndBodies(string token)
    {
        // A keyword that is still open at a comma was a label, as in r.if.
        EndAbove(token == "," ? Level.Angle : Level.Keyword);
        return token != ">" || !IsInnermost(Level.Angle) || Leave(Level.Angle);
    }

    private bool IsInnermost(Level level) => _open.TryPeek(out var innermost) && innermost == level;
}
