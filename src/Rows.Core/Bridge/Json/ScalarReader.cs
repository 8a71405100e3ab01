using System.Globalization;
using System.Text;
using System.Text.Json.Serialization;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// Reads the types that have no parts. A table's cell is read by its text, whatever its column holds.
/// </summary>
internal sealed class ScalarReader(JsonImporter importer)
{
    private readonly JsonTree _json = importer.Json;
    private readonly JsonStyle _style = importer.Setting.Style;

    public JsonReader? For(Ty type) => type switch
    {
        _ when type == BaseTypes.Bool => ReadBool,
        _ when type == BaseTypes.Int => ReadInt,
        _ when type == BaseTypes.Float => ReadFloat,
        _ when type == BaseTypes.String => node => Value.Of(TextOf(node) ?? throw Mismatch(node, type)),
        Ty.Lab { Of: Ty.Label label } => node =>
            TextOf(node) is { } text && NormalForms.Compose(text) == NormalForms.Compose(label.Text)
                ? Value.Of(label.Text)
                : throw Mismatch(node, type),
        _ => null,
    };

    private string? TextOf(int node) => _json.KindOf(node) switch
    {
        JsonKind.String => _json.Text(node),
        JsonKind.Array or JsonKind.Object => null,
        _ => _json.Cells?.TextOf(node),
    };

    private Value ReadBool(int node) => _json.KindOf(node) switch
    {
        JsonKind.Bool => Value.Of(_json.Written(node)[0] == 't'),
        JsonKind.String when _json.Cells is not null && bool.TryParse(_json.Text(node), out var flag) => Value.Of(flag),
        _ => throw Mismatch(node, BaseTypes.Bool),
    };

    private Value ReadInt(int node) =>
        JsonNumbers.IsWhole(NumberOf(node), out var number) ? Value.Of(number) : throw NoNumber(node, BaseTypes.Int);

    private Value ReadFloat(int node)
    {
        var digits = NumberOf(node);
        if (digits.IsEmpty || JsonNumbers.ToFloat(digits) is var number && !double.IsFinite(number))
        {
            return _style.Allows(JsonNumberHandling.AllowNamedFloatingPointLiterals)
                && TextOf(node) is ("NaN" or "Infinity" or "-Infinity") and var name
                ? Value.Of(double.Parse(name, CultureInfo.InvariantCulture))
                : throw NoNumber(node, BaseTypes.Float);
        }

        // Where the program itself asked for a Float, 4 is 4.0, and only digits that would be lost are kept.
        return importer.Setting.Input is not { } input
            || (input.IsKept(node) ? JsonNumbers.IsPrintedAs(number, digits) : JsonNumbers.FitsFloat(digits))
            ? Value.Of(number)
            : Value.Of(number, Encoding.ASCII.GetString(digits));
    }

    // Empty if the node is no number.
    private ReadOnlySpan<byte> NumberOf(int node) => _json.KindOf(node) switch
    {
        JsonKind.Number => _json.Written(node),
        JsonKind.String when _json.Cells is { } cells => Encoding.ASCII.GetBytes(cells.NumberOf(node) ?? ""),
        JsonKind.String when _style.Allows(JsonNumberHandling.AllowReadingFromString) && IsQuotedNumber(node) =>
            Encoding.ASCII.GetBytes(_json.Text(node)),
        _ => [],
    };

    private bool IsQuotedNumber(int node) => _json.Text(node) is var text
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number);

    private Fault NoNumber(int node, Ty type) => importer.Faults.Mismatch(
        node, type, _json.KindOf(node) == JsonKind.String ? _json.Cells?.WhyNoNumber(node) : null);

    private Fault Mismatch(int node, Ty type) => importer.Faults.Mismatch(node, type);
}
