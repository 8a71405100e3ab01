using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>
/// Writes JSON that was read, with every key in its order and every digit. Only its layout and escapes may change.
/// </summary>
internal sealed class JsonCopier(JsonTree json, JsonOutput output)
{
    public void Write(int node)
    {
        var writer = output.Writer;
        switch (json.KindOf(node))
        {
            case JsonKind.Array or JsonKind.Object when StackGuard.IsLow:
                StackGuard.Continue(Write, node);
                break;
            case JsonKind.Array:
                writer.WriteStartArray();
                foreach (var item in json.Items(node))
                {
                    Write(item);
                }

                writer.WriteEndArray();
                break;
            case JsonKind.Object:
                writer.WriteStartObject();
                foreach (var key in json.Keys(node))
                {
                    WriteKey(key);
                    Write(key + 1);
                }

                writer.WriteEndObject();
                break;
            case JsonKind.String when json.Written(node)[1..^1] is var content && !content.Contains((byte)'\\'):
                writer.WriteStringValue(content);
                break;
            case JsonKind.String:
                output.WriteText(json.Text(node));
                break;
            default:
                output.WriteLiteral(json.Written(node));
                break;
        }

        output.CheckSize();
    }

    private void WriteKey(int key)
    {
        if (json.Written(key)[1..^1] is var content && !content.Contains((byte)'\\'))
        {
            output.Writer.WritePropertyName(content);
        }
        else
        {
            output.WriteKey(json.Text(key));
        }
    }
}
