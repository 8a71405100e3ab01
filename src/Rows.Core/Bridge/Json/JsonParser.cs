using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Unicode;

namespace Rows.Bridge;

/// <summary>
/// Checks and indexes JSON. It may have comments, trailing commas, and a value on each of many lines.
/// </summary>
internal static class JsonParser
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = int.MaxValue,
    };

    public static JsonTree Parse(JsonElement element, Budget budget)
    {
        // A document does not check the bytes within its strings.
        var utf8 = JsonMarshal.GetRawUtf8Value(element);
        return Utf8.IsValid(utf8)
            ? Parse(new JsonSource(utf8.ToArray(), path: null), JsonLayout.Value, budget)
            : throw new Fault(JsonErrors.NotJson(default, "it is not UTF-8"));
    }

    public static JsonTree Parse(JsonSource source, JsonLayout layout, Budget budget, ICells? cells = null)
    {
        // A token takes at least one byte, and node 0 takes none.
        var tokens = new JsonTokens(source.Utf8.Count + 1);
        tokens.Add(0, 0);
        var reader = new Utf8JsonReader(source.Utf8, Options);
        var open = new Stack<int>();
        var (read, last) = (0, JsonTokenType.None);
        try
        {
            for (; reader.Read(); (read, last) = ((int)reader.BytesConsumed, reader.TokenType))
            {
                var (start, kind) = ((int)reader.TokenStartIndex, reader.TokenType);
                if (open.Count == 0 && tokens.Count > 1 && !source.Utf8.AsSpan(read..start).ContainsAny("\r\n"u8))
                {
                    throw new Fault(JsonErrors.NotJson(source.Span(start, 1), JsonFaults.SecondValue));
                }

                switch (kind)
                {
                    case JsonTokenType.StartArray or JsonTokenType.StartObject:
                        open.Push(tokens.Add(start, 0));
                        budget.CheckNesting(open.Count);
                        break;
                    case JsonTokenType.EndArray or JsonTokenType.EndObject:
                        tokens[open.Pop()].End = ~tokens.Count;
                        break;
                    default:
                        var quotes = kind is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
                        tokens.Add(start, start + reader.ValueSpan.Length + quotes);
                        break;
                }
            }
        }
        catch (JsonException)
        {
            throw Refusal();
        }

        tokens[0].End = ~tokens.Count;
        return open.Count > 0 || (tokens.Count == 1 && layout != JsonLayout.Lines)
            ? throw Refusal()
            : new JsonTree(source, tokens, layout, cells);

        Fault Refusal() => new(JsonFaults.Explain(
            source, read, last, open.Count == 0 ? null : source.Utf8[tokens[open.Peek()].Start] == '[' ? ']' : '}'));
    }
}
