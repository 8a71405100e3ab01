using System.Text.Json;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>Writes a value as JSON, with a record's keys in the order of its type's row.</summary>
internal sealed class RhoValueJson(Utf8JsonWriter writer, Budget budget)
{
    public static string Write(TypedValue value, Budget budget) =>
        JsonText.Write(writer => new RhoValueJson(writer, budget).Write(value));

    private void Write(TypedValue value)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value);
            return;
        }

        switch (value.Type.Root())
        {
            case Ty.Data:
                writer.WriteStartObject();
                foreach (var (label, field) in value.Fields)
                {
                    writer.WritePropertyName(label);
                    Write(field);
                }

                writer.WriteEndObject();
                break;
            case var list when list == BaseTypes.List:
                writer.WriteStartArray();
                foreach (var item in value.Items)
                {
                    Write(item);
                }

                writer.WriteEndArray();
                break;
            case Ty.Lab { Of: Ty.Label label }:
                writer.WriteStringValue(label.Text);
                break;
            case Newtype:
                budget.EvaluationStep();
                Write(value.Content);
                break;
            case var option when option == BaseTypes.Option && value.Value.Kind == ValueKind.Some:
                Write(value.Payload);
                break;
            case OpaqueType when value.Value.Reference is OpaqueValue { IsNumber: true } number:
                writer.WriteRawValue(number.ToString());
                break;
            case Ty.Con:
                new ValueJson(writer, budget).Write(value.Value);
                break;
            default:
                throw new Fault(FwErrors.FunctionAsJson());
        }

        writer.CheckSize(budget);
    }
}
