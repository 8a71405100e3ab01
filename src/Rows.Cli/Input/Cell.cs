namespace Rows.Cli;

/// <summary>One cell of a table.</summary>
/// <param name="Text">Its content, without its quotes and the spaces outside them.</param>
/// <param name="Start">The offset in the file at which it is written.</param>
/// <param name="Length">The length of what is written there.</param>
internal readonly record struct Cell(string Text, int Start, int Length)
{
    public bool IsEmpty => Text.Length == 0;

    public SourceSpan In(SourceFile file) => file.Span(Start, Length);
}
