using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Rows.Bridge;

/// <summary>
/// A JSON value that knows its place. <see cref="JsonDocument"/> keeps no places, and takes quadratic time on deep
/// text.
/// </summary>
/// <param name="Kind">Its first token.</param>
/// <param name="Text">A string's content, or a number as it is written.</param>
/// <param name="Span">The place of its first token, if it is from a file.</param>
/// <param name="Key">Its key, if it is in an object.</param>
internal sealed record JsonTree(JsonTokenType Kind, string Text, SourceSpan Span, string Key)
{
    /// <summary>What an array or an object holds.</summary>
    public List<JsonTree> Items => field ??= [];

    public static JsonTree Of(SourceFile file, Budget budget)
    {
        budget.CheckSourceSize(file.Text.Length);
        return Read(Encoding.UTF8.GetBytes(file.Text), file, default, budget);
    }

    // The element's text may hold whatever its document was allowed.
    public static JsonTree Of(JsonElement element, Budget budget) => Read(
        JsonMarshal.GetRawUtf8Value(element),
        file: null,
        new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip },
        budget);

    private static JsonTree Read(ReadOnlySpan<byte> bytes, SourceFile? file, JsonReaderOptions options, Budget budget)
    {
        var reader = new Utf8JsonReader(bytes, options with { MaxDepth = int.MaxValue });
        var (open, key, consumed, offset) = (new Stack<JsonTree>(), "", 0, 0);
        var whole = new JsonTree(JsonTokenType.StartArray, "", default, "");
        open.Push(whole);
        try
        {
            while (reader.Read())
            {
                var start = offset + Encoding.UTF8.GetCharCount(bytes[consumed..(int)reader.TokenStartIndex]);
                consumed = (int)reader.BytesConsumed;
                offset = start + Encoding.UTF8.GetCharCount(bytes[(int)reader.TokenStartIndex..consumed]);
                switch (reader.TokenType)
                {
                    case JsonTokenType.PropertyName:
                        key = reader.GetString()!;
                        break;
                    case JsonTokenType.EndArray or JsonTokenType.EndObject:
                        open.Pop();
                        break;
                    case var kind:
                        var text = kind == JsonTokenType.String
                            ? reader.GetString()!
                            : Encoding.UTF8.GetString(reader.ValueSpan);
                        var node = new JsonTree(kind, text, file?.Span(start, offset - start) ?? default, key);
                        open.Peek().Items.Add(node);
                        if (kind is JsonTokenType.StartArray or JsonTokenType.StartObject)
                        {
                            budget.CheckNesting(open.Count);
                            open.Push(node);
                        }

                        break;
                }
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            // The fault is in the next token, or it is an escape that stands for half a character.
            var next = file?.Text.AsSpan(offset).IndexOfAnyExcept(" \t\r\n,") ?? 0;
            throw new Fault(BridgeErrors.NotJson(file?.Span(offset + Math.Max(next, 0), next < 0 ? 0 : 1) ?? default));
        }

        return whole.Items[0];
    }
}
