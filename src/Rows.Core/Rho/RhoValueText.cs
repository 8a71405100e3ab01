using System.Text;
using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>Writes a value as the term that would make it, on one line.</summary>
internal sealed class RhoValueText(Budget budget)
{
    private static readonly RowLayout Labels = new(PrintOptions.Default, RhoNotation.Lexicon);

    private readonly StringBuilder _text = new();

    public static string Write(TypedValue value, Budget budget)
    {
        var writer = new RhoValueText(budget);
        writer.Write(value, asArgument: false);
        return writer._text.ToString();
    }

    private void Write(TypedValue value, bool asArgument)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value, asArgument);
            return;
        }

        switch (value.Type.Root())
        {
            case Ty.Data data:
                Write(
                    data.Shape == Shape.Pi ? "{}" : "[]",
                    value.Fields.Select(field => (Labels.Field(field.Label) + " = ", field.Value)));
                break;
            case var list when list == BaseTypes.List:
                Write("[]", value.Items.Select(item => ("", item)));
                break;
            case Ty.Lab { Of: Ty.Label label }:
                _text.Append('#').Append(Labels.Field(label.Text));
                break;
            case Newtype newtype:
                Apply(newtype.Name, value.Content, asArgument);
                break;
            case var option when option == BaseTypes.Option && value.Value.Kind == ValueKind.Some:
                Apply("Some", value.Payload, asArgument);
                break;
            case Ty.Con:
                var literal = ValueText.Write(value.Value, budget);
                _text.Append(asArgument && literal.StartsWith('-') ? $"({literal})" : literal);
                break;
            default:
                _text.Append("<function>");
                break;
        }

        budget.CheckOutputSize(_text.Length);
    }

    private void Apply(string constructor, TypedValue content, bool asArgument)
    {
        _text.Append(asArgument ? "(" : "").Append(constructor).Append(' ');
        Write(content, asArgument: true);
        _text.Append(asArgument ? ")" : "");
    }

    private void Write(string brackets, IEnumerable<(string Prefix, TypedValue Value)> items)
    {
        _text.Append(brackets[0]);
        var separator = "";
        foreach (var (prefix, item) in items)
        {
            _text.Append(separator).Append(prefix);
            Write(item, asArgument: false);
            separator = ", ";
        }

        _text.Append(brackets[1]);
    }
}
