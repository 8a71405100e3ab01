namespace Rows.Cli;

/// <summary>The formats that <c>--input</c> reads.</summary>
internal enum InputFormat
{
    Json,
    Jsonl,
    Csv,
    Tsv,
}
