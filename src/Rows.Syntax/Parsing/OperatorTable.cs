namespace Rows.Syntax;

internal enum Associativity
{
    Left,
    Right,
    None,
}

/// <summary>The infix operators of a grammar, loosest first. Parser and printer read the same table.</summary>
internal sealed class OperatorTable
{
    private readonly Dictionary<string, Fixity> _operators = [];

    /// <param name="levels">For each level, loosest first: how it groups, and its symbols separated by spaces.</param>
    public OperatorTable(params ReadOnlySpan<(Associativity Grouping, string Symbols)> levels)
    {
        foreach (var (grouping, symbols) in levels)
        {
            Tightest++;
            foreach (var symbol in symbols.Split(' '))
            {
                _operators[symbol] = new Fixity(Tightest, grouping);
            }
        }
    }

    /// <summary>The tightest level. The loosest is 1.</summary>
    public int Tightest { get; }

    public Fixity this[string symbol] => _operators[symbol];

    /// <summary>Parses operands with operators between them. It does not recurse, however long the chain.</summary>
    public T Parse<T>(TokenCursor cursor, Func<T> operand, Func<T, Token, T, T> combine)
    {
        var right = operand();
        Stack<(T Left, Token Operator)>? waiting = null;
        for (var count = 1; FixityOf(cursor.Current) is { } next; count++)
        {
            cursor.CheckDepth(count);
            waiting ??= new();
            while (waiting.TryPeek(out var top) && GoesFirst(cursor, top.Operator, next))
            {
                right = combine(waiting.Pop().Left, top.Operator, right);
            }

            waiting.Push((right, cursor.Advance()));
            right = operand();
        }

        while (waiting is not null && waiting.TryPop(out var top))
        {
            right = combine(top.Left, top.Operator, right);
        }

        return right;
    }

    private Fixity? FixityOf(Token token) =>
        token.Kind == TokenKind.Symbol && _operators.TryGetValue(token.Text, out var fixity) ? fixity : null;

    private bool GoesFirst(TokenCursor cursor, Token earlier, Fixity next)
    {
        var level = this[earlier.Text].Level;
        return level == next.Level && next.Grouping == Associativity.None
            ? throw new Fault(
                TextErrors.ChainedOperator(cursor.SpanOf(cursor.Current), earlier.Text, cursor.Current.Text))
            : level > next.Level || (level == next.Level && next.Grouping == Associativity.Left);
    }
}

/// <summary>
/// How tightly an operator binds, and so the loosest level that each operand may have without brackets.
/// </summary>
internal readonly record struct Fixity(int Level, Associativity Grouping)
{
    public int LeftLevel => Grouping == Associativity.Left ? Level : Level + 1;

    public int RightLevel => Grouping == Associativity.Right ? Level : Level + 1;
}
