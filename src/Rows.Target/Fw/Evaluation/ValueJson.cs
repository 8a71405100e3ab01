using System.Text.Json;
using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>Writes a value as JSON.</summary>
internal sealed class ValueJson(Utf8JsonWriter writer, Budget budget)
{
    public static string Write(Value value, Budget budget) =>
        JsonText.Write(writer => new ValueJson(writer, budget).Write(value));

    public void Write(Value value)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value);
            return;
        }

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
                writer.WriteRawValue(
                    double.IsFinite(value.AsFloat)
                        ? Literals.Float(value.AsFloat)
                        : throw new Fault(FwErrors.FloatAsJson(value.AsFloat)));
                break;
            case ValueKind.Bool:
                writer.WriteBooleanValue(value.AsBool);
                break;
            case ValueKind.Text:
                writer.WriteStringValue(value.AsText);
                break;
            case ValueKind.None:
                writer.WriteNullValue();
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
                writer.WriteStringValue(value.Reference!.ToString());
                break;
            default:
                throw new Fault(FwErrors.FunctionAsJson());
        }

        writer.CheckSize(budget);
    }

    private void WriteArray(Value value)
    {
        writer.WriteStartArray();
        foreach (var item in value.Items)
        {
            Write(item);
        }

        writer.WriteEndArray();
    }
}
