using System.Text.Json.Serialization;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows;

/// <summary>
/// Writes a value as JSON, with a record's keys in the order of its type's row. What was only passed on from the
/// tool's input is written as it came.
/// </summary>
internal sealed class RhoValueJson(JsonOutput output, ValueSetting setting)
{
    private readonly ValueJson _scalars = new(output);
    private readonly JsonCopier? _input = setting.Input is { } input ? new(input.Json, output) : null;
    private readonly Dictionary<Ty, JsonCodec?> _codecs = [];
    private readonly Dictionary<Ty.Row, JsonMembers> _members = [];
    private readonly Dictionary<Ty.Row, KeyIndex> _cases = [];

    public static Result<string> Write(TypedValue value, ValueSetting setting, Budget budget) =>
        JsonOutput.Write(output => new RhoValueJson(output, setting).Write(value), budget, setting.Style.Writer);

    private void Write(TypedValue value, bool isInSome = false)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Write, value, isInSome);
            return;
        }

        switch (value.Type.Root())
        {
            case var _ when value.Value.Reference is InputRecord record && value.Type is Ty.Data:
                _input!.Write(record.Node);
                break;
            case var _ when CodecOf(value.Type) is { } codec:
                codec.Write(value.Value, output);
                break;
            case Ty.Data { Shape: Shape.Pi }:
                WriteRecord(value);
                break;
            case Ty.Data:
                WriteVariant(value);
                break;
            case var list when list == BaseTypes.List:
                output.Writer.WriteStartArray();
                foreach (var item in value.Items)
                {
                    Write(item);
                }

                output.Writer.WriteEndArray();
                break;
            case Ty.Lab { Of: Ty.Label label }:
                output.WriteText(label.Text);
                break;
            case Newtype when setting.RoleOf(value.Type) is { } role:
                WriteInput(value.Value, role);
                break;
            case Newtype:
                output.Budget.EvaluationStep();
                Write(value.Content, isInSome);
                break;
            case var option when option == BaseTypes.Option && value.Value.Kind == ValueKind.Some:
                Write(value.Payload, isInSome: true);
                break;
            case var option when option == BaseTypes.Option:
                output.WriteNone(isInSome);
                break;
            case Ty.Con:
                WriteScalar(value.Value);
                break;
            default:
                throw new Fault(FwErrors.FunctionAsJson());
        }

        output.CheckSize();
    }

    private JsonCodec? CodecOf(Ty type) =>
        setting.Style.Options is null && type is not OpaqueType ? null
        : _codecs.TryGetValue(type, out var codec) ? codec
        : _codecs[type] = setting.Style.CodecOf(type);

    private void WriteScalar(Value value)
    {
        var isNamed = value.Kind == ValueKind.Float && !double.IsFinite(value.AsFloat);
        if (value.Kind is ValueKind.Int or ValueKind.Float && setting.Style.Allows(
            isNamed ? JsonNumberHandling.AllowNamedFloatingPointLiterals : JsonNumberHandling.WriteAsString))
        {
            output.WriteText(
                value.Kind == ValueKind.Int ? Literals.Integer(value.AsInt) : Literals.Float(value.AsFloat));
        }
        else
        {
            _scalars.Write(value);
        }
    }

    private void WriteInput(Value value, InputRole role)
    {
        if (role == InputRole.Number)
        {
            output.WriteLiteral(InputTypes.DigitsOf(value));
        }
        else if (InputTypes.NodeOf(value, role) is >= 0 and var node)
        {
            _input!.Write(node);
        }
        else
        {
            output.WriteLiteral(value.AsInt == OpenInput.Absent ? "null"u8 : "{}"u8);
        }
    }

    private void WriteRecord(TypedValue record)
    {
        var row = record.Row;
        if (!_members.TryGetValue(row, out var members))
        {
            _members[row] = members = setting.Style.MembersOf((Ty.Data)record.Type);
            output.CheckKeys(members.Each.Select(member => member.Key));
            if (members.Warning is { } warning)
            {
                output.Warn(warning);
            }
        }

        output.Writer.WriteStartObject();
        for (var place = 0; place < row.Count; place++)
        {
            var (member, field) = (members.Each[place], new TypedValue(record.Value[place], row.TypeAt(place)));
            if (setting.IsAbsent(field) || IsOmitted(field, member.Omitted))
            {
                continue;
            }

            output.WriteKey(member.Key);
            if (member.Codec is { } codec)
            {
                codec.Write(field.Value, output);
            }
            else
            {
                Write(field);
            }
        }

        output.Writer.WriteEndObject();
    }

    private static bool IsOmitted(TypedValue field, JsonIgnoreCondition condition) => condition switch
    {
        JsonIgnoreCondition.Always or JsonIgnoreCondition.WhenWriting => true,
        JsonIgnoreCondition.WhenWritingNull => field.Value.Kind == ValueKind.None,
        JsonIgnoreCondition.WhenWritingDefault => field.Value.Kind == ValueKind.None || (field.Value.AsInt == 0
            && (field.Type == BaseTypes.Int || field.Type == BaseTypes.Float || field.Type == BaseTypes.Bool)),
        _ => false,
    };

    private void WriteVariant(TypedValue variant)
    {
        var (row, (label, content)) = (variant.Row, variant.Field(variant.Value.Tag, variant.Value.Payload));
        if (!_cases.TryGetValue(row, out var cases))
        {
            _cases[row] = cases = new(row.LabelTexts().Select((name, tag) => (name, tag)), ignoresCase: false, null);
        }

        // It would be read as the first case of that label.
        if (cases.Find(label) != variant.Value.Tag)
        {
            output.Warn(TextErrors.RepeatedLabel(label));
        }

        output.Writer.WriteStartObject();
        output.WriteKey(label);
        Write(content);
        output.Writer.WriteEndObject();
    }
}
