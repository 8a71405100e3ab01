using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>Writes a value as JSON.</summary>
internal sealed class ValueJson(JsonOutput output)
{
    public static Result<string> Write(Value value, Budget budget) =>
        JsonOutput.Write(output => new ValueJson(output).Write(value), budget);

    public void Write(Value value)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value);
            return;
        }

        var (writer, isInSome) = (output.Writer, value.Kind == ValueKind.Some);
        while (value.Kind == ValueKind.Some)
        {
            value = value.Payload;
        }

        switch (value.Kind)
        {
            case ValueKind.Int:
                writer.WriteNumberValue(value.AsInt);
                break;
            case ValueKind.Float:
                output.WriteLiteral(
                    double.IsFinite(value.AsFloat)
                        ? value.Digits ?? Literals.Float(value.AsFloat)
                        : throw new Fault(FwErrors.FloatAsJson(value.AsFloat)));
                break;
            case ValueKind.Bool:
                writer.WriteBooleanValue(value.AsBool);
                break;
            case ValueKind.Text:
                output.WriteText(value.AsText);
                break;
            case ValueKind.None:
                output.WriteNone(isInSome);
                break;
            case ValueKind.Tuple or ValueKind.List:
                WriteArray(value);
                break;
            case ValueKind.Injection:
                writer.WriteStartObject();
                writer.WritePropertyName(Literals.Integer(value.Tag));
                Write(value.Payload);
                writer.WriteEndObject();
                break;
            case ValueKind.Host:
                output.WriteText(value.Reference!.ToString()!);
                break;
            default:
                throw new Fault(FwErrors.FunctionAsJson());
        }

        output.CheckSize();
    }

    private void WriteArray(Value value)
    {
        output.Writer.WriteStartArray();
        foreach (var item in value.Items)
        {
            Write(item);
        }

        output.Writer.WriteEndArray();
    }
}
