using static System.FormattableString;

namespace Rows.Cli;

/// <summary>The wording of the faults in an input's format, and in a table.</summary>
internal static class InputErrors
{
    private const string HeaderFirst =
        "the first line must name every column; remove any title, note or second header above the table";

    public static Diagnostic OtherFormat(SourceSpan span, string what, string advice) =>
        Diagnostic.Error("ROW0891", span, $"this is {what}, and an input must be JSON, JSON Lines, CSV or TSV", advice);

    public static Diagnostic NoHeader(SourceSpan span) =>
        NotATable(span, "it is empty, and has no line of column names");

    public static Diagnostic Fence(SourceSpan span) => NotATable(span, "remove this Markdown code fence");

    public static Diagnostic BadSeparator(SourceSpan span) =>
        NotATable(span, "this character cannot be its separator; use a comma, a semicolon or a tab");

    public static Diagnostic BadQuote(SourceSpan span) => NotATable(
        span,
        "a double quote in this cell is not closed, or is out of place",
        "put the whole cell in double quotes, and write each quote within it twice");

    public static Diagnostic LongRow(SourceSpan span) => NotATable(span, "this row is too long, or has an open quote");

    public static Diagnostic Ragged(SourceSpan span, int cells, int columns, SourceSpan header) => NotATable(
        span,
        Invariant($"this row has {Count(cells, "cell")}, but the header has {Count(columns, "name")}"),
        cells > columns ? ["a cell that holds the separator needs double quotes", new(HeaderFirst, header)] : []);

    public static Diagnostic Unnamed(SourceSpan span, int column) =>
        NotATable(span, Invariant($"column {column + 1} holds data, but has no name in the header"), HeaderFirst);

    public static Diagnostic Totals(SourceSpan span) => Diagnostic.Warning(
        "ROW0889",
        span,
        "this last row holds the totals of the rows above it, and is read as one more row",
        "remove it if it is not data");

    private static Diagnostic NotATable(SourceSpan span, string cause, params ImmutableArray<Note> notes) =>
        Diagnostic.Error("ROW0890", span, $"this is not a valid table: {cause}", notes);

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
