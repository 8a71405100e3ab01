using System.Buffers;
using System.Globalization;
using System.Text.Json;
using Rows.Bridge;
using Rows.Syntax;

namespace Rows.Cli;

/// <summary>Reads CSV or TSV as an array with an object for each row, whose keys are the names in the header.</summary>
internal static class TableReader
{
    public static Result<JsonTree> Read(SourceFile file, bool tabsOnly, Budget budget) => Result
        .Catch(() => Columns(file, tabsOnly, budget))
        .Then(columns =>
            Result.Of(columns, HasTotals(columns) ? [InputErrors.Totals(columns[0].Cells[^1].In(file))] : []))
        .Select(columns =>
            JsonParser.Parse(ToJson(columns, budget), JsonLayout.Value, budget, new TableCells(file, columns)));

    private static List<TableColumn> Columns(SourceFile file, bool tabsOnly, Budget budget)
    {
        var (separator, rows) = CellSplitter.Split(file, tabsOnly, budget);
        var header = rows.Count > 0 ? rows[0] : throw new Fault(InputErrors.NoHeader(file.Span(0, 0)));
        if (header[0].Text.StartsWith("```", StringComparison.Ordinal))
        {
            throw new Fault(InputErrors.Fence(header[0].In(file)));
        }

        // Spreadsheets pad rows with empty cells. Only the first column, as a row's number, may go without a name.
        var (body, width) = (rows[1..], Array.FindLastIndex(header, name => !name.IsEmpty) + 1);
        foreach (var row in body)
        {
            var last = Array.FindLastIndex(row, cell => !cell.IsEmpty);
            if (row.Length < width || last >= header.Length)
            {
                throw new Fault(InputErrors.Ragged(row[last].In(file), row.Length, width, header[0].In(file)));
            }

            var stray = Enumerable.Range(1, last).FirstOrDefault(i => header[i].IsEmpty && !row[i].IsEmpty);
            if (stray > 0)
            {
                throw new Fault(InputErrors.Unnamed(header[stray].In(file), stray));
            }
        }

        List<TableColumn> columns = [.. Enumerable.Range(0, width)
            .Where(i => !header[i].IsEmpty || body.Exists(row => !row[i].IsEmpty))
            .Select(i => new TableColumn(
                header[i] with { Text = header[i].Text.Trim() }, [.. body.Select(row => row[i])]))];
        var marks = columns.Select(column => column.Evidence).Where(mark => mark is not null).Distinct().ToList();
        columns.ForEach(column => column.Settle(separator, marks is [var only] ? only : null));
        return columns;
    }

    // A last row of sums is told from data by its label, or by the cells that it leaves empty.
    private static bool HasTotals(List<TableColumn> columns)
    {
        var last = columns[0].Cells.Length - 1;
        var sums = columns.FindAll(column => last > 1 && column.Kind == JsonKind.Number && !column.Cells[last].IsEmpty);
        return sums.Count > 0 && sums.TrueForAll(EndsInSum) && columns.Except(sums).Any(
            column => column.Cells[last].Text is var text && (text == "" ? !column.Cells[last - 1].IsEmpty
                : text.Contains("total", StringComparison.OrdinalIgnoreCase)
                    || text.StartsWith("sum", StringComparison.OrdinalIgnoreCase)));
    }

    private static bool EndsInSum(TableColumn column)
    {
        var numbers = Enumerable.Range(0, column.Cells.Length)
            .Select(row => double.Parse(column.NumberAt(row) ?? "0", CultureInfo.InvariantCulture))
            .ToList();

        // A spreadsheet shows fewer digits than it adds with, so the sums are compared in single precision.
        return numbers[^1] != 0 && (float)numbers[..^1].Sum() == (float)numbers[^1];
    }

    private static JsonSource ToJson(List<TableColumn> columns, Budget budget)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, JsonText.Compact))
        {
            writer.WriteStartArray();
            for (var row = 0; row < columns[0].Cells.Length; row++)
            {
                writer.WriteStartObject();
                foreach (var column in columns)
                {
                    writer.WritePropertyName(column.Name.Text);
                    WriteCell(writer, column, row);
                }

                writer.WriteEndObject();

                // Each row repeats the header, so this can be far larger than the file.
                budget.CheckHeld(writer.BytesCommitted + writer.BytesPending);
            }

            writer.WriteEndArray();
        }

        return new JsonSource(buffer.WrittenSpan.ToArray(), path: null);
    }

    private static void WriteCell(Utf8JsonWriter writer, TableColumn column, int row)
    {
        var cell = column.Cells[row];
        switch (cell.IsEmpty ? JsonKind.Null : column.Kind)
        {
            case JsonKind.Null:
                writer.WriteNullValue();
                break;
            case JsonKind.Bool:
                writer.WriteBooleanValue(bool.Parse(cell.Text));
                break;
            case JsonKind.Number:
                writer.WriteRawValue(column.NumberAt(row)!, skipInputValidation: true);
                break;
            default:
                writer.WriteStringValue(cell.Text);
                break;
        }
    }
}
