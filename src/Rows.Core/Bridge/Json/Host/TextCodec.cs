using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Writes an opaque value as its own text, and reads it with its own parser, if it has one.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class TextCodec(Type type, JsonSerializerOptions? options) : JsonCodec
{
    private readonly Func<string, Parsed>? _parse =
        type == typeof(decimal) ? ParseDecimal
        : type == typeof(DateTime) ? HostDates.ParseDateTime
        : type == typeof(DateTimeOffset) ? HostDates.ParseDateTimeOffset
        : type == typeof(DateOnly) ? HostDates.ParseDate
        : type == typeof(TimeOnly) ? HostDates.ParseTime
        : type == typeof(TimeSpan) ? HostDates.ParseDuration
        : !IsParsable(type) ? null
        : typeof(TextCodec).GetMethod(nameof(ParseAny), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(type).CreateDelegate<Func<string, Parsed>>();

    public override bool CanRead => _parse is not null;

    public override (Value? Value, string? Cause) Read(JsonTree json, int node, Budget budget)
    {
        var (host, cause) =
            json.KindOf(node) is JsonKind.String or JsonKind.Number ? _parse!(json.Text(node)) : default;
        return (host is null ? null : Value.Of(new OpaqueValue(host)), cause);
    }

    public override void Write(Value value, JsonOutput output)
    {
        var opaque = (OpaqueValue)value.Reference!;
        var (actual, text) = (opaque.Content.GetType(), opaque.ToString());
        if (actual != type && SerializerCodec.Suits(actual, options))
        {
            SerializerCodec.Write(opaque.Content, actual, HostSerializer.OptionsFor(options), output);
        }
        else if (opaque.IsNumber && options?.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString) is not true)
        {
            output.WriteLiteral(text);
        }
        else
        {
            // Without an override, the text of an object is only the name of its type.
            output.WriteText(text != actual.ToString()
                ? text
                : throw new Fault(JsonErrors.NotWritable(actual, "it has no text of its own, and no JsonConverter")));
        }
    }

    private static bool IsParsable(Type type) => type.GetInterfaces().Any(face => face.IsGenericType
        && face.GetGenericTypeDefinition() == typeof(IParsable<>) && face.GenericTypeArguments[0] == type);

    private static Parsed ParseAny<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? new(value) : default;

    // Left to itself, it would refuse an exponent, skip a comma, and round.
    private static Parsed ParseDecimal(string text) =>
        !decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? default
        : JsonNumbers.AreEqual(text.Trim(), value.ToString(CultureInfo.InvariantCulture)) ? new(value)
        : Parsed.Refused("it has more digits than a Decimal holds");
}
