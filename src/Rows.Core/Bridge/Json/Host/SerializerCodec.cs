using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Has .NET's serializer read and write a host's object, and converts between that and a value.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class SerializerCodec(HostShape shape, JsonSerializerOptions options) : JsonCodec
{
    private readonly Boundary _boundary = new(Mentions.None, []);

    /// <summary>
    /// Whether an opaque type is the serializer's: a collection, JSON itself, or one with a converter.
    /// </summary>
    public static bool Suits(Type type, JsonSerializerOptions? given) =>
        HasConverter(type, given) || IsCollection(type) || type == typeof(JsonElement)
            || type == typeof(JsonDocument) || type.IsAssignableTo(typeof(JsonNode));

    /// <summary>Whether the host gave options, and has a converter for a type in them or on the type.</summary>
    public static bool HasConverter(Type type, JsonSerializerOptions? given) => given is not null
        && (type.IsDefined(typeof(JsonConverterAttribute), inherit: false)
            || given.Converters.Any(converter => converter.CanConvert(type)));

    public static void Write(object? host, Type type, JsonSerializerOptions options, JsonOutput output)
    {
        byte[] utf8;
        try
        {
            utf8 = JsonSerializer.SerializeToUtf8Bytes(host, type, options);
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            throw new Fault(JsonErrors.NotWritable(type, failure.Message));
        }

        var json = JsonParser.Parse(new JsonSource(utf8, path: null), JsonLayout.Value, output.Budget);
        new JsonCopier(json, output).Write(json.Root(isListWanted: false));
    }

    public override (Value? Value, string? Cause) Read(JsonTree json, int node, Budget budget)
    {
        var text = JsonOutput.Write(output => new JsonCopier(json, output).Write(node), budget);
        object? host;
        try
        {
            host = JsonSerializer.Deserialize(
                text.Succeeded ? text.Value : throw new Fault(text.Diagnostics[0]), shape.Type, options);
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return (null, failure.Message);
        }

        return host is null && shape is not HostShape.Option
            ? default
            : (HeldValues.ReadWhole(Importer.Import(host, shape, new Crossing(budget, default, _boundary))), null);
    }

    public override void Write(Value value, JsonOutput output) => Write(
        Exporter.Export(value, shape, new Crossing(output.Budget, default, _boundary)), shape.Type, options, output);

    // Only what has a count is sure to end.
    private static bool IsCollection(Type type) => type.GetInterfaces().Prepend(type).Any(face =>
        face == typeof(ICollection) || (face.IsGenericType && face.GetGenericTypeDefinition() is var definition
            && (definition == typeof(ICollection<>) || definition == typeof(IReadOnlyCollection<>))));

    // What the serializer, and converters that parse text, throw for data that they cannot take.
    private static bool IsRefusal(Exception failure) => failure
        is JsonException or NotSupportedException or InvalidOperationException or FormatException or ArgumentException
        or OverflowException;
}
