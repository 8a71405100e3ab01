namespace Rows.Cli;

/// <summary>Reads a file or a pipe to its end.</summary>
internal static class FileBytes
{
    private const int MostBytesPerCharacter = 4;
    private const int FirstSize = 1 << 16;

    /// <exception cref="IOException">It holds more than any text within the limit could, or it has no end.</exception>
    public static ArraySegment<byte> Read(Stream stream, Limits limits)
    {
        var most = Math.Min((limits.SourceSize + 1L) * MostBytesPerCharacter, Array.MaxLength - 1);
        var size = stream.CanSeek ? stream.Length : FirstSize;
        var (bytes, count) = (Array.Empty<byte>(), 0);

        // One byte more is asked for than is expected, since only a short read shows the end.
        for (; count == bytes.Length; size = Math.Min(Math.Max(2L * count, FirstSize), most))
        {
            if (Math.Max(size, count) > most)
            {
                throw new IOException(
                    TextErrors.LimitPassed(default, nameof(Limits.SourceSize), limits.SourceSize).Message);
            }

            var larger = GC.AllocateUninitializedArray<byte>((int)size + 1);
            bytes.CopyTo(larger, 0);
            bytes = larger;
            count += stream.ReadAtLeast(bytes.AsSpan(count), bytes.Length - count, throwOnEndOfStream: false);
        }

        return new ArraySegment<byte>(bytes, 0, count);
    }
}
