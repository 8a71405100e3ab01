using System.Text;
using System.Text.Unicode;

namespace Rows;

/// <summary>The one place where bytes become text.</summary>
internal static class SourceDecoder
{
    public static Result<SourceFile> Decode(ReadOnlySpan<byte> bytes, string path) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => DecodeUtf8(rest, path),
        [0xFF, 0xFE, 0, 0, .. var rest] => DecodeWide(rest, path, new UTF32Encoding(false, false, true)),
        [0, 0, 0xFE, 0xFF, .. var rest] => DecodeWide(rest, path, new UTF32Encoding(true, false, true)),
        [0xFF, 0xFE, .. var rest] => DecodeWide(rest, path, Utf16(bigEndian: false)),
        [0xFE, 0xFF, .. var rest] => DecodeWide(rest, path, Utf16(bigEndian: true)),

        // With no mark, UTF-16 still shows itself: a program starts with an ASCII character, and holds no NUL.
        [not 0, 0, ..] => DecodeWide(bytes, path, Utf16(bigEndian: false)),
        [0, not 0, ..] => DecodeWide(bytes, path, Utf16(bigEndian: true)),
        _ => DecodeUtf8(bytes, path),
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, false, throwOnInvalidBytes: true);

    private static Result<SourceFile> DecodeUtf8(ReadOnlySpan<byte> bytes, string path)
    {
        var file = new SourceFile(Encoding.UTF8.GetString(bytes), path);
        if (Utf8.IsValid(bytes))
        {
            return Result.Success(file);
        }

        Utf8.ToUtf16(bytes, new char[bytes.Length], out var read, out var written, replaceInvalidSequences: false);
        return Result.Failure<SourceFile>(TextErrors.LegacyEncoding(file.Span(written, 1), bytes[read]));
    }

    private static Result<SourceFile> DecodeWide(ReadOnlySpan<byte> bytes, string path, Encoding encoding)
    {
        try
        {
            return Result.Success(new SourceFile(encoding.GetString(bytes), path));
        }
        catch (DecoderFallbackException)
        {
            return Result.Failure<SourceFile>(TextErrors.BrokenEncoding(new SourceFile("", path).Span(0, 0), encoding));
        }
    }
}
