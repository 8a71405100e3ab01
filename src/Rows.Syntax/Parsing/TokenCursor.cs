namespace Rows.Syntax;

/// <summary>A parser's place in a file. A syntax error raises a <see cref="Fault"/>.</summary>
internal sealed class TokenCursor
{
    private const int LongestQuoted = 40;
    private const int ScoutedDepth = 1000;
    private const int DroppedAtOnce = 64;

    private readonly SourceFile _file;
    private readonly Lexer _lexer;
    private readonly Budget _budget;

    // A window on the tokens, which opens with an empty one before the first. They are read on demand, so that a file
    // that passes a limit early is not read to its end, and dropped once consumed, so that a long declaration does not
    // fill the large-object heap.
    private readonly List<Token> _tokens = [];
    private NestingScout? _scout;
    private int _position;
    private int _depth;

    public TokenCursor(SourceFile file, Lexicon lexicon, Budget budget)
    {
        _file = file;
        _lexer = new Lexer(file.Text, lexicon);
        _budget = budget;
        RestartAfter(new Token(TokenKind.End, "", 0, 0));
    }

    public Token Current { get; private set; }

    public bool AtEnd => Current.Kind == TokenKind.End;

    /// <summary>The last token consumed.</summary>
    public Token Previous => _tokens[_position - 1];

    /// <summary>Whether the current token follows the one before with no space between.</summary>
    public bool IsAdjacent => Previous.End == Current.Start;

    /// <summary>A token from the current one on, or at -1 the one before.</summary>
    public Token Peek(int ahead)
    {
        while (_tokens.Count <= _position + ahead)
        {
            _budget.Cancellation.ThrowIfCancellationRequested();
            _tokens.Add(_lexer.Next(_tokens[^1].End, _file.Text.Length));
        }

        return _tokens[_position + ahead];
    }

    public Token Advance()
    {
        var token = Current;
        _position += AtEnd ? 0 : 1;

        // Waiting until half of the window can go keeps the copying linear.
        if (_position > DroppedAtOnce && _position > _tokens.Count / 2)
        {
            _tokens.RemoveRange(0, _position - 1);
            _position = 1;
        }

        Current = Peek(0);
        return token;
    }

    public bool At(string text) => Current.Is(text);

    public bool Accept(string text)
    {
        var found = At(text);
        if (found)
        {
            Advance();
        }

        return found;
    }

    public Token Expect(string text) => At(text) ? Advance() : throw Expected($"'{text}'");

    public Token Expect(TokenKind kind, string description) =>
        Current.Kind == kind ? Advance() : throw Expected(description);

    /// <summary>Items with commas between them, up to and including <paramref name="close"/>.</summary>
    public ImmutableArray<T> Separated<T>(string close, Func<T> item)
    {
        var items = ImmutableArray.CreateBuilder<T>();
        if (!At(close))
        {
            do
            {
                items.Add(item());
            }
            while (Accept(","));
        }

        return Accept(close) ? items.DrainToImmutable() : throw Expected($"',' or '{close}'");
    }

    /// <summary>
    /// Cuts the current token after <paramref name="length"/> characters: <c>2.0</c> in <c>e.2.0</c>.
    /// </summary>
    public void Split(int length)
    {
        _tokens.RemoveRange(_position, _tokens.Count - _position);
        _tokens.Add(Current = _lexer.Next(Current.Start, Current.Start + length));
    }

    /// <summary>
    /// Parses one level further in. Every cycle of a grammar goes through here, or through an operator table.
    /// </summary>
    public T Nested<T>(Func<T> parse)
    {
        CheckDepth(1);
        if (++_depth > ScoutedDepth)
        {
            (_scout ??= new NestingScout(_file, _lexer, _budget)).Scout(Current.Start, _depth);
        }

        var result = StackGuard.IsLow ? StackGuard.Continue(parse) : parse();
        _depth--;
        return result;
    }

    /// <summary>For a loop that builds <paramref name="extra"/> levels of tree without recursing.</summary>
    public void CheckDepth(int extra) => _budget.CheckNesting(_depth + extra);

    /// <summary>
    /// Goes back to just after a token, to read on again. A syntax error may have left any number of levels open.
    /// </summary>
    public void RestartAfter(Token previous)
    {
        _tokens.Clear();
        _tokens.Add(previous);
        (_position, _depth) = (1, 0);
        Current = Peek(0);
    }

    public SourceSpan SpanOf(Token token) => new(_file, token.Start, token.Length);

    /// <summary>The span from a token to the last one consumed.</summary>
    public SourceSpan From(Token first) => new(_file, first.Start, Math.Max(0, Previous.End - first.Start));

    /// <summary>The fault to throw when the current token is not what the grammar needs.</summary>
    public Fault Expected(string description) => Expected(description, Current);

    /// <summary>The fault to throw when a token is not what the grammar needs.</summary>
    public Fault Expected(string description, Token found) => new(found.Kind switch
    {
        TokenKind.Invalid => TextErrors.BadToken(SpanOf(found), found.Text),
        TokenKind.End => TextErrors.Expected(SpanOf(found), description, "the end of the text"),
        _ => TextErrors.Expected(
            SpanOf(found),
            description,
            $"'{_file.Text.AsSpan(found.Start, Math.Min(found.Length, LongestQuoted))}'"),
    });
}
