using System.Text;

namespace Rows.Bridge;

/// <summary>The text of some JSON. It is decoded as a whole only when a message has to show a part of it.</summary>
/// <param name="utf8">The text, which is valid UTF-8 with no byte order mark.</param>
/// <param name="path">The file that it is from, or null if messages have no place to show.</param>
internal sealed class JsonSource(ArraySegment<byte> utf8, string? path)
{
    public ArraySegment<byte> Utf8 => utf8;

    private SourceFile? File => field ??= path is null ? null : new SourceFile(Encoding.UTF8.GetString(utf8), path);

    /// <summary>The place of some bytes.</summary>
    public SourceSpan Span(int start, int length) => File?.Span(
        Encoding.UTF8.GetCharCount(utf8.AsSpan(0, start)),
        Encoding.UTF8.GetCharCount(utf8.AsSpan(start, Math.Min(length, utf8.Count - start)))) ?? default;
}
