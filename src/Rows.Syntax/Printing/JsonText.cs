using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Rows.Syntax;

/// <summary>Writes JSON in one way for every calculus: compact, at any depth, with letters left unescaped.</summary>
internal static class JsonText
{
    public static JsonWriterOptions Compact =>
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = int.MaxValue };

    public static string Write(Action<Utf8JsonWriter> write, JsonWriterOptions? options = null)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, options ?? Compact))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>Called for each value written, since sharing can make a small value's text huge.</summary>
    public static void CheckSize(this Utf8JsonWriter writer, Budget budget) =>
        budget.CheckOutputSize(writer.BytesCommitted + writer.BytesPending);
}
