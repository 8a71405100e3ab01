using System.Text;
using System.Text.Unicode;
using Rows.Bridge;

namespace Rows.Cli;

/// <summary>Finds the format and the encoding of an input, and gives it as JSON.</summary>
internal static class InputFile
{
    /// <summary>The text of an input, as UTF-8.</summary>
    public static Result<JsonSource> Decode(ArraySegment<byte> bytes, string path) =>
        Binary(bytes) is var (what, advice)
            ? Result.Failure<JsonSource>(InputErrors.OtherFormat(StartOf(path), what, advice))
            : ToUtf8(bytes, path);

    public static Result<JsonTree> Parse(JsonSource source, string path, InputFormat? format, Budget budget) => Result
        .Catch(() => Admitted(source, budget))
        .Then(admitted => ParseAs(admitted, path, format ?? FormatOf(path), budget))
        .OrAt(StartOf(path));

    private static SourceSpan StartOf(string path) => new SourceFile("", path).Span(0, 0);

    // Characters are counted only if there could be too many.
    private static JsonSource Admitted(JsonSource source, Budget budget)
    {
        var size = source.Utf8.Count;
        budget.CheckSourceSize(size <= budget.Limits.SourceSize ? size : Encoding.UTF8.GetCharCount(source.Utf8));
        return source;
    }

    private static (string What, string Advice)? Binary(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => ("a workbook or a ZIP archive", "save the sheet as CSV, or unpack it"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ("an Excel workbook", "save the sheet as CSV"),
        [0x1F, 0x8B, ..] => ("compressed with gzip", "unpack it first"),
        _ => null,
    };

    private static InputFormat? FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" or ".jsonc" => InputFormat.Json,
        ".jsonl" or ".ndjson" => InputFormat.Jsonl,
        ".csv" => InputFormat.Csv,
        ".tsv" or ".tab" => InputFormat.Tsv,
        _ => null,
    };

    // Plain UTF-8 is used where it lies. UTF-16 with no mark is valid UTF-8 too, but has a zero in its first character.
    private static Result<JsonSource> ToUtf8(ArraySegment<byte> bytes, string path)
    {
        var mark = Encoding.UTF8.Preamble;
        var content = bytes.AsSpan().StartsWith(mark) ? bytes[mark.Length..] : bytes;
        return content.AsSpan() is not ([0, ..] or [_, 0, ..]) && Utf8.IsValid(content)
            ? Result.Success(new JsonSource(content, path))
            : SourceFile.Decode(bytes, path).Select(file => new JsonSource(Encoding.UTF8.GetBytes(file.Text), path));
    }

    private static Result<JsonTree> ParseAs(JsonSource source, string path, InputFormat? format, Budget budget)
    {
        Result<JsonTree> Json(JsonLayout layout) => Result.Catch(() => JsonParser.Parse(source, layout, budget));
        SourceFile Text() => new(Encoding.UTF8.GetString(source.Utf8), path);

        if (format is { } known)
        {
            return known is InputFormat.Csv or InputFormat.Tsv
                ? TableReader.Read(Text(), tabsOnly: known == InputFormat.Tsv, budget)
                : Json(known == InputFormat.Jsonl ? JsonLayout.Lines : JsonLayout.Value);
        }

        // A table can start as JSON does, with a number or a quoted name, so it is whatever is not JSON.
        var json = Json(JsonLayout.Unknown);
        if (json.Succeeded || source.Utf8.AsSpan().TrimStart(" \t\r\n"u8)
            is [] or [(byte)'[' or (byte)'{' or (byte)'/' or (byte)'<' or (byte)'`', ..])
        {
            return json;
        }

        var file = Text();
        return CellSplitter.HasSeparator(file)
            ? TableReader.Read(file, tabsOnly: false, budget)
            : Result.Failure<JsonTree>(InputErrors.OtherFormat(
                json.Diagnostics[0].Span,
                "text whose first line is not JSON and has no separator",
                "for a table of one column, give '--input-format csv'"));
    }
}
