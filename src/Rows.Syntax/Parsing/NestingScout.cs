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

    private enum Level : byte
    {
        Bracket,

        /// <summary>A row, which only the colon after its first label tells from a comparison.</summary>
        Angle,

        /// <summary>Between <c>let</c> and <c>in</c>, or <c>if</c> and <c>else</c>.</summary>
        Keyword,

        /// <summary>A body that reaches as far right as it can.</summary>
        Body,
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
            if (token.Kind == TokenKind.End || !Track(token, before.Earlier))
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
    private bool Track(Token token, Token earlier) =>
        (token.Kind is TokenKind.Symbol or TokenKind.Keyword ? token.Text : null) switch
        {
            null or "." or "@" or "->" or "_" => true,
            "(" or "[" or "{" => Enter(Level.Bracket),
            ")" or "]" or "}" => Leave(Level.Bracket),
            ":" when earlier.Is("<") => Enter(Level.Angle),
            "let" or "letrec" or "if" => Enter(Level.Keyword),
            "in" or "else" => Leave(Level.Keyword) && Enter(Level.Body),
            @"\" or "forall" or "rec" => Enter(Level.Body),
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

    // A keyword that is still open at a comma was a label, as in r.if.
    private bool EndBodies(string token)
    {
        while (IsInnermost(Level.Body) || (token == "," && IsInnermost(Level.Keyword)))
        {
            _open.Pop();
        }

        return token != ">" || !IsInnermost(Level.Angle) || Leave(Level.Angle);
    }

    private bool IsInnermost(Level level) => _open.TryPeek(out var innermost) && innermost == level;
}
