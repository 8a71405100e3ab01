using Rows.Bridge;

namespace Rows.Cli;

/// <summary>
/// One column of a table, and what its cells hold. It is a column of numbers or of Booleans if every cell that is not
/// empty is one, and otherwise a column of text.
/// </summary>
internal sealed class TableColumn
{
    private readonly string?[] _withPoint;
    private readonly string?[] _withComma;
    private DecimalMark? _mark;

    public TableColumn(Cell name, Cell[] cells)
    {
        (Name, Cells) = (name, cells);
        _withPoint = Array.ConvertAll(cells, cell => CellNumbers.Read(cell.Text, DecimalMark.Point));
        _withComma = Array.ConvertAll(cells, cell => CellNumbers.Read(cell.Text, DecimalMark.Comma));
        _mark = Filled.Where(row => (_withPoint[row] is null) != (_withComma[row] is null))
            .Select(row => (DecimalMark?)(_withComma[row] is null ? DecimalMark.Point : DecimalMark.Comma))
            .FirstOrDefault();
    }

    public Cell Name { get; }

    public Cell[] Cells { get; }

    /// <summary>What each cell that is not empty is passed on as.</summary>
    public JsonKind Kind { get; private set; }

    /// <summary>The mark that the column shows the table to use, if it is all numbers and one of them tells.</summary>
    public DecimalMark? Evidence => Filled.All(row => NumberAt(row) is not null) ? _mark : null;

    /// <summary>If the column is text although it holds numbers, the first row that makes it so.</summary>
    public int? TextAmongNumbers { get; private set; }

    private IEnumerable<int> Filled => Enumerable.Range(0, Cells.Length).Where(row => !Cells[row].IsEmpty);

    /// <summary>Settles the decimal mark and the kind.</summary>
    /// <param name="separator">The table's separator. Where the comma is the decimal mark, it is a semicolon.</param>
    /// <param name="elsewhere">The mark that the table's other columns agree on, if they do.</param>
    public void Settle(char separator, DecimalMark? elsewhere)
    {
        var hasComma = Filled.Any(row => _withComma[row] is not null && Cells[row].Text.Contains(','));
        _mark ??= elsewhere ?? (separator == ';' || hasComma ? null : DecimalMark.Point);

        // Between commas, "1,2" is more often a list than a number, and so is read as a number only on demand.
        var isList = separator == ',' && _mark == DecimalMark.Comma && hasComma;
        var text = Filled.Where(row => NumberAt(row) is null).Cast<int?>().FirstOrDefault();
        Kind = Filled.All(row => bool.TryParse(Cells[row].Text, out _)) ? JsonKind.Bool
            : text is null && !isList && !Filled.Any(row => CellNumbers.IsCode(Cells[row].Text)) ? JsonKind.Number
            : JsonKind.String;
        TextAmongNumbers = !Filled.Any(row => (_withPoint[row] ?? _withComma[row]) is not null) ? null
            : isList ? Filled.First(row => Cells[row].Text.Contains(','))
            : text;
    }

    /// <summary>The number in a cell, as JSON writes it, or null if it holds none for certain.</summary>
    public string? NumberAt(int row) => _mark switch
    {
        DecimalMark.Point => _withPoint[row],
        DecimalMark.Comma => _withComma[row],
        _ => _withPoint[row] == _withComma[row] ? _withPoint[row] : null,
    };

    public string? WhyNoNumber(int row) => (_withPoint[row], _withComma[row]) switch
    {
        _ when NumberAt(row) is not null => null,
        ({ } point, { } comma) =>
            $"it could mean {point} or {comma}; save the numbers with a decimal point and no thousands separator, "
                + "in a table that commas separate",
        (null, null) => null,
        _ => "an earlier number in its column has the other decimal mark",
    };
}
