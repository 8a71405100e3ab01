using Rows.Typing;

namespace Rows.Testing;

/// <summary>A commutativity, where <c>N</c> is the strongest.</summary>
internal enum FactOrder
{
    N,
    Variable,
    C,
}

/// <summary>A row variable or a literal row, under some lifts.</summary>
/// <param name="Variable">The variable's name, or null for a literal row.</param>
/// <param name="Labels">The labels that the row has where the givens hold, each of one letter.</param>
/// <param name="Lifts">The functions that have been applied to its fields' types, each of one letter.</param>
/// <param name="OwnLifts">How many of those are hidden inside the variable.</param>
internal sealed record FactRow(string? Variable, string Labels, string Lifts, int OwnLifts = 0)
{
    public static FactRow Empty { get; } = new(null, "", "");

    public FactRow Lifted(string functions) => this == Empty ? this : this with { Lifts = Lifts + functions };
}

/// <summary><c>Left + Right ~ Whole</c> or, with no right row, <c>Left &lt;= Whole</c> from the given side.</summary>
internal sealed record RowFact(
    FactOrder Order, FactRow Left, FactRow? Right, FactRow Whole, RowSide Side = RowSide.Left)
{
    public IEnumerable<FactRow> Rows => Right is null ? [Left, Whole] : [Left, Right, Whole];

    public RowFact Lifted(string functions) =>
        this with { Left = Left.Lifted(functions), Right = Right?.Lifted(functions), Whole = Whole.Lifted(functions) };
}
