namespace Rows;

/// <summary>Program text, with the path that diagnostics show for it.</summary>
public sealed class SourceFile
{
    private int[]? _lineStarts;

    /// <summary>Wraps text that is already in memory.</summary>
    /// <param name="text">The text. Lines may end in LF, CRLF or CR.</param>
    /// <param name="path">The name that diagnostics show.</param>
    public SourceFile(string text, string path = "input")
    {
        Guard.IsNotNull(text);
        Guard.IsNotNull(path);
        Text = text;
        Path = path;
    }

    /// <summary>The whole text.</summary>
    public string Text { get; }

    /// <summary>The name that diagnostics show.</summary>
    public string Path { get; }

    private int[] LineStarts => _lineStarts ??= FindLineStarts(Text);

    /// <summary>Lets a string stand wherever a file is wanted.</summary>
    public static implicit operator SourceFile(string text) => new(text);

    /// <summary>Decodes a saved file: UTF-8, UTF-16 or UTF-32. Any other encoding gives a diagnostic.</summary>
    public static Result<SourceFile> Decode(ReadOnlySpan<byte> bytes, string path)
    {
        Guard.IsNotNull(path);
        return SourceDecoder.Decode(bytes, path);
    }

    /// <summary>The span of <paramref name="length"/> characters from the offset <paramref name="start"/>.</summary>
    public SourceSpan Span(int start, int length)
    {
        Guard.IsBetweenOrEqualTo(start, 0, Text.Length);
        Guard.IsBetweenOrEqualTo(length, 0, Text.Length - start);
        return new SourceSpan(this, start, length);
    }

    /// <inheritdoc/>
    public override string ToString() => Path;

    /// <summary>The line, counted from 1, that holds an offset.</summary>
    internal int LineOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found + 1 : ~found;
    }

    internal int StartOfLine(int line) => LineStarts[line - 1];

    /// <summary>The offset of the line's break, or of the end of the text.</summary>
    internal int EndOfLine(int line)
    {
        var end = line < LineStarts.Length ? LineStarts[line] : Text.Length;
        while (end > StartOfLine(line) && Text[end - 1] is '\r' or '\n')
        {
            end--;
        }

        return end;
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
