using System.Text.Json;

namespace Rows.Graded;

/// <summary>Prints values as the reversible calculus does.</summary>
internal sealed class ValuePrinter
{
    private readonly Dictionary<GradedValue, Doc> _printed = new(ReferenceEqualityComparer.Instance);

    public static string Json(GradedValue value, Budget budget)
    {
        budget.CheckOutputSize(value.Summary.Size);
        return JsonText.Write(writer => Write(value, writer, budget));
    }

    public Doc Text(GradedValue value)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Text, value);
        }

        return _printed.TryGetValue(value, out var known) ? known : _printed[value] = value switch
        {
            GradedValue.Unit => "unit",
            GradedValue.Inl(var inner) => "inl " + Operand(inner),
            GradedValue.Inr(var inner) => "inr " + Operand(inner),
            GradedValue.Pair(var first, var second) => (Text(first) + "," + Doc.Line + Operand(second)).Group(),
            _ => throw new UnreachableException(),
        };
    }

    private static void Write(GradedValue value, Utf8JsonWriter writer, Budget budget)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value, writer, budget);
            return;
        }

        switch (value)
        {
            case GradedValue.Pair(var first, var second):
                writer.WriteStartArray();
                Write(first, writer, budget);
                Write(second, writer, budget);
                writer.WriteEndArray();
                break;
            case GradedValue.Inl(var inner):
                WriteTagged("inl", inner, writer, budget);
                break;
            case GradedValue.Inr(var inner):
                WriteTagged("inr", inner, writer, budget);
                break;
            default:
                writer.WriteStartObject();
                writer.WriteEndObject();
                break;
        }

        writer.CheckSize(budget);
    }

    private static void WriteTagged(string tag, GradedValue inner, Utf8JsonWriter writer, Budget budget)
    {
        writer.WriteStartObject();
        writer.WritePropertyName(tag);
        Write(inner, writer, budget);
        writer.WriteEndObject();
    }

    private Doc Operand(GradedValue value) => Text(value).ParenthesizedIf(value is GradedValue.Pair);
}
