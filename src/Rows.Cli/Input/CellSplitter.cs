using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Rows.Cli;

/// <summary>Finds a table's separator, and has Sep split the text into rows of cells that know their places.</summary>
internal static partial class CellSplitter
{
    // A comma is the likeliest to be part of a name or a number, so it is tried after the tab and the semicolon.
    private const string Separators = "\t;,|";

    /// <summary>Whether the first line has a separator, or declares one.</summary>
    public static bool HasSeparator(SourceFile file) => Candidates(file.Text).Count > 0;

    /// <summary>The separator, and the rows that are not blank.</summary>
    public static (char Separator, List<Cell[]> Rows) Split(SourceFile file, bool tabsOnly, Budget budget)
    {
        if (Declaration().Match(file.Text) is { Success: true } declared)
        {
            var separator = declared.Groups[1].Value[0];
            return separator is '\t' or (>= ' ' and <= '~' and not ('#' or '"'))
                ? (separator, Rows(file, declared.Length, separator, budget))
                : throw new Fault(InputErrors.BadSeparator(file.Span(declared.Groups[1].Index, 1)));
        }

        // Of several that the header has, it is the first that gives every row as many cells.
        var candidates = tabsOnly ? ['\t'] : Candidates(file.Text) is [_, ..] found ? found : [','];
        foreach (var separator in candidates[..^1])
        {
            if (Result.Catch(() => Rows(file, 0, separator, budget)).Recovered is { } rows
                && rows.TrueForAll(row => row.Length == rows[0].Length))
            {
                return (separator, rows);
            }
        }

        return (candidates[^1], Rows(file, 0, candidates[^1], budget));
    }

    private static List<char> Candidates(string text)
    {
        var header = Quoted().Replace(FirstLine().Match(text).Groups[1].Value, "");
        return [.. Separators.Where(header.Contains)];
    }

    private static List<Cell[]> Rows(SourceFile file, int offset, char separator, Budget budget)
    {
        var (text, rows) = (file.Text, new List<Cell[]>());
        var hasQuotes = StartsQuotedCell(text, separator);
        using var source = new StringReader(text);
        source.ReadBlock(new char[offset]);
        try
        {
            using var reader = Sep.New(separator)
                .Reader(options => options with
                {
                    HasHeader = false,
                    DisableColCountCheck = true,
                    DisableQuotesParsing = !hasQuotes,
                })
                .From(source);
            foreach (var row in reader)
            {
                var cells = new Cell[row.ColCount];
                for (var i = 0; i < cells.Length; i++)
                {
                    cells[i] = CellOf(file, offset, row[i].Span, separator);
                    offset += row[i].Span.Length + 1;
                }

                offset += offset < text.Length && text.AsSpan(offset - 1, 2) is "\r\n" ? 1 : 0;
                if (!Array.TrueForAll(cells, cell => cell.IsEmpty))
                {
                    rows.Add(cells);
                    budget.CheckValueSize(rows.Count - 1);
                }
            }
        }
        catch (NotSupportedException)
        {
            throw new Fault(InputErrors.LongRow(file.Span(offset, 0)));
        }

        return rows;
    }

    // Where no cell starts with a quote, a quote is only text, as in 5" nail.
    private static bool StartsQuotedCell(ReadOnlySpan<char> text, char separator)
    {
        foreach (var piece in text.Split('"'))
        {
            var before = text[piece].TrimEnd(' ');
            var endsCell = before.IsEmpty ? piece.Start.Value == 0
                : before[^1] is '\r' or '\n' || before[^1] == separator;
            if (endsCell && piece.End.Value < text.Length)
            {
                return true;
            }
        }

        return false;
    }

    // Sep takes any quote to open or close a quoted part, so a stray one shows as a cell that runs on too far.
    private static Cell CellOf(SourceFile file, int offset, ReadOnlySpan<char> raw, char separator)
    {
        var written = raw.Trim();
        var start = offset + raw.Length - raw.TrimStart().Length;
        var text = written switch
        {
            ['"', .. var inner, '"'] when inner.Count('"') == 2 * inner.Count("\"\"") =>
                inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
            not ['"', ..] when !raw.ContainsAny(separator, '\r', '\n') => written.ToString(),
            _ => throw new Fault(InputErrors.BadQuote(file.Span(start, written.Length))),
        };
        return new Cell(text, start, written.Length);
    }

    // Excel reads the separator from such a first line.
    [GeneratedRegex("""^"?sep=([^\r\n])"?[\t;,]*(\r\n?|\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("""^[ \r\n]*((?>[^"\r\n]+|"[^"]*"|")*)""")]
    private static partial Regex FirstLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}
