using System.Text;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>Writes a value as the term that would make it, on one line.</summary>
internal sealed class RhoValueText(ValueSetting setting, Budget budget)
{
    private static readonly RowLayout Labels = new(PrintOptions.Default, RhoNotation.Lexicon);

    private readonly StringBuilder _text = new();

    public static string Write(TypedValue value, ValueSetting setting, Budget budget)
    {
        var writer = new RhoValueText(setting, budget);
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
                    PresentFields(value).Select(field => (Labels.Field(field.Label) + " = ", field.Value)));
                break;
            case var list when list == BaseTypes.List:
                Write("[]", value.Items.Select(item => ("", item)));
                break;
            case Ty.Lab { Of: Ty.Label label }:
                _text.Append('#').Append(Labels.Field(label.Text));
                break;
            case Newtype when setting.RoleOf(value.Type) is InputRole.Number:
                WriteLiteral(InputTypes.DigitsOf(value.Value), asArgument);
                break;
            case Newtype when setting.RoleOf(value.Type) is { } role:
                WriteInput(setting.Input!.Json, InputTypes.NodeOf(value.Value, role), asArgument);
                break;
            case Newtype newtype:
                Apply(newtype.Name, value.Content, asArgument);
                break;
            case var option when option == BaseTypes.Option && value.Value.Kind == ValueKind.Some:
                Apply("Some", value.Payload, asArgument);
                break;
            case Ty.Con:
                WriteLiteral(value.Value.Digits ?? ValueText.Write(value.Value, budget), asArgument);
                break;
            default:
                _text.Append("<function>");
                break;
        }

        budget.CheckOutputSize(_text.Length);
    }

    private IEnumerable<(string Label, TypedValue Value)> PresentFields(TypedValue value) =>
        value.Value.Reference is InputRecord record
            ? record.Present.Select(field => value.Field(field.Place, field.Value))
            : value.Fields.Where(field => !setting.IsAbsent(field.Value));

    private void WriteLiteral(string literal, bool asArgument) =>
        _text.Append(asArgument && literal.StartsWith('-') ? $"({literal})" : literal);

    // A part of the input that has no type of its own is shown as the term that looks like it.
    private void WriteInput(JsonTree json, int node, bool asArgument)
    {
        var kind = node switch
        {
            OpenInput.Absent => JsonKind.Null,
            OpenInput.EmptyObject => JsonKind.Object,
            _ => json.KindOf(node),
        };
        if (kind is not (JsonKind.Array or JsonKind.Object))
        {
            var text = kind == JsonKind.Null ? "None" : json.Text(node);
            WriteLiteral(kind == JsonKind.String ? Literals.Quote(text) : text, asArgument);
        }
        else if (StackGuard.IsLow)
        {
            StackGuard.Continue(WriteInput, json, node, asArgument);
        }
        else if (node == OpenInput.EmptyObject)
        {
            _text.Append("{}");
        }
        else
        {
            var (isRecord, separator) = (kind == JsonKind.Object, "");
            _text.Append(isRecord ? '{' : '[');
            foreach (var child in isRecord ? json.Keys(node) : json.Items(node))
            {
                _text.Append(separator).Append(isRecord ? Labels.Field(json.Text(child)) + " = " : "");
                WriteInput(json, isRecord ? child + 1 : child, asArgument: false);
                separator = ", ";
            }

            _text.Append(isRecord ? '}' : ']');
        }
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
