using System.Text;
using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

/// <summary>Writes a value as the term for it would be written, less its types.</summary>
internal sealed class ValueText(Budget budget)
{
    private readonly StringBuilder _text = new();

    public static string Write(Value value, Budget budget)
    {
        var writer = new ValueText(budget);
        writer.Write(value);
        return writer._text.ToString();
    }

    private void Write(Value value)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value);
            return;
        }

        switch (value.Kind)
        {
            case ValueKind.Tuple:
                WriteItems("(", value, value.Count == 1 ? ",)" : ")");
                break;
            case ValueKind.List:
                WriteItems("[", value, "]");
                break;
            case ValueKind.Injection:
                WriteApplied($"inj[{Literals.Integer(value.Tag)}] ", value.Payload);
                break;
            case ValueKind.Some:
                WriteApplied("Some ", value.Payload);
                break;
            default:
                Append(Atom(value));
                break;
        }
    }

    private static string Atom(Value value) => value.Kind switch
    {
        ValueKind.Int => Literals.Integer(value.AsInt),
        ValueKind.Float => Literals.Float(value.AsFloat),
        ValueKind.Bool => value.AsBool ? "true" : "false",
        ValueKind.Text => Literals.Quote(value.AsText),
        ValueKind.None => "None",
        ValueKind.Function => "<function>",
        _ => $"<{value.Reference}>",
    };

    private void WriteItems(string open, Value value, string close)
    {
        Append(open);
        var separator = "";
        foreach (var item in value.Items)
        {
            Append(separator);
            Write(item);
            separator = ", ";
        }

        Append(close);
    }

    private void WriteApplied(string head, Value payload)
    {
        var isCompound = payload.Kind is ValueKind.Injection or ValueKind.Some;
        Append(isCompound ? head + "(" : head);
        Write(payload);
        Append(isCompound ? ")" : "");
    }

    private void Append(string text) => budget.CheckOutputSize(_text.Append(text).Length);
}
