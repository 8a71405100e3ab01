using Rows.Bridge;

namespace Rows.Cli;

/// <summary>
/// Finds the cell that a node stands for. The JSON of a table is regular: after its array, each row has a node for its
/// object, and one for the key and one for the value of each column.
/// </summary>
internal sealed class TableCells(SourceFile file, List<TableColumn> columns) : ICells
{
    private const int FirstRow = 2;

    private readonly HashSet<string> _names = [.. columns.Select(column => NormalForms.Compose(column.Name.Text))];
    private readonly int _rowSize = 1 + (2 * columns.Count);

    public SourceSpan SpanOf(int node) => (node < FirstRow ? columns[0].Name : ((node - FirstRow) % _rowSize) switch
    {
        0 => columns[0].Cells[RowOf(node)],
        var within when within % 2 == 1 => ColumnOf(node).Name,
        _ => ColumnOf(node).Cells[RowOf(node)],
    }).In(file);

    public bool HasColumn(string name) => _names.Contains(name);

    public string TextOf(int node) => ColumnOf(node).Cells[RowOf(node)].Text;

    public string? NumberOf(int node) => ColumnOf(node).NumberAt(RowOf(node));

    public string? WhyNoNumber(int node) => ColumnOf(node).WhyNoNumber(RowOf(node));

    public int? TextAmongNumbers(int node) => node + ((ColumnOf(node).TextAmongNumbers - RowOf(node)) * _rowSize);

    private int RowOf(int node) => (node - FirstRow) / _rowSize;

    private TableColumn ColumnOf(int node) => columns[(((node - FirstRow) % _rowSize) - 1) / 2];
}
