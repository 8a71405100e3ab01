using System.Globalization;

namespace Rows;

/// <summary>A stretch of a file, made by <see cref="SourceFile.Span"/>. The default value points nowhere.</summary>
public readonly record struct SourceSpan
{
    internal SourceSpan(SourceFile file, int start, int length)
    {
        File = file;
        Start = start;
        Length = length;
    }

    /// <summary>The file, or null if the span points nowhere.</summary>
    public SourceFile? File { get; }

    /// <summary>The offset of the first character.</summary>
    public int Start { get; }

    /// <summary>The number of characters.</summary>
    public int Length { get; }

    /// <summary>The line of the first character, counted from 1; 0 if the span points nowhere.</summary>
    public int Line => File?.LineOf(Start) ?? 0;

    /// <summary>The column of the first character, counted from 1; 0 if the span points nowhere.</summary>
    public int Column => File is null ? 0 : Start - File.StartOfLine(Line) + 1;

    internal int End => Start + Length;

    /// <summary>The place in MSBuild's form, <c>path(line,column)</c>.</summary>
    public override string ToString() =>
        File is null ? "rows" : string.Create(CultureInfo.InvariantCulture, $"{File.Path}({Line},{Column})");

    /// <summary>The least span that covers this one and <paramref name="other"/>.</summary>
    internal SourceSpan To(SourceSpan other)
    {
        if (File is null || File != other.File)
        {
            return Or(other);
        }

        var start = Math.Min(Start, other.Start);
        return new SourceSpan(File, start, Math.Max(End, other.End) - start);
    }

    /// <summary>This span, or the fallback where this one points nowhere.</summary>
    internal SourceSpan Or(SourceSpan fallback) => File is null ? fallback : this;
}
