namespace Rows.Reversible.Tests.Model;

/// <summary>A Boolean matrix, row by row. A row is an input, and a column an output.</summary>
internal sealed class Matrix(int rows, int columns, bool[] cells)
{
    public int Rows => rows;

    public int Columns => columns;

    public bool[] Cells => cells;

    public Matrix Transposed => Of(columns, rows, (i, j) => this[j, i]);

    /// <summary>1 + M + M² + …</summary>
    public Matrix Star => Enumerable.Range(0, rows).Aggregate(Identity(rows), (sum, _) => sum + (sum * this));

    public bool this[int row, int column] => cells[(row * columns) + column];

    public static Matrix operator +(Matrix a, Matrix b) => Of(a.Rows, a.Columns, (i, j) => a[i, j] || b[i, j]);

    public static Matrix operator *(Matrix a, Matrix b) =>
        Of(a.Rows, b.Columns, (i, j) => Enumerable.Range(0, a.Columns).Any(k => a[i, k] && b[k, j]));

    public static Matrix Of(int rows, int columns, Func<int, int, bool> cell) =>
        new(rows, columns, [.. Enumerable.Range(0, rows * columns).Select(at => cell(at / columns, at % columns))]);

    public static Matrix Identity(int size) => Of(size, size, (i, j) => i == j);

    public IEnumerable<int> Row(int row) => Enumerable.Range(0, columns).Where(column => this[row, column]);

    public Matrix Block(Range down, Range across)
    {
        var ((top, height), (left, width)) = (down.GetOffsetAndLength(rows), across.GetOffsetAndLength(columns));
        return Of(height, width, (i, j) => this[top + i, left + j]);
    }
}
