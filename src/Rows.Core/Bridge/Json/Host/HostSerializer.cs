using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>The options that .NET's serializer is given: the host's, with what keeps it from losing data.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class HostSerializer
{
    // The serializer caches what it learns of types in its options, so one copy is kept for each of the host's.
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Copies = [];

    // A tuple's items are fields, and an enum's name says more than its number.
    private static readonly JsonSerializerOptions Defaults =
        new() { IncludeFields = true, Converters = { new JsonStringEnumConverter() } };

    public static JsonSerializerOptions OptionsFor(JsonSerializerOptions? given) =>
        Copies.GetValue(given ?? Defaults, static given =>
        {
            // The host's converters come first, and so win.
            var options = new JsonSerializerOptions(given)
            {
                AllowDuplicateProperties = false,
                TypeInfoResolver = JsonTypeInfoResolver
                    .Combine(given.TypeInfoResolver, new DefaultJsonTypeInfoResolver())
                    .WithAddedModifier(RefuseLosses),
                Converters =
                {
                    new TextConverter(),
                    new DateConverter<DateTime>(HostDates.ParseDateTime),
                    new DateConverter<DateTimeOffset>(HostDates.ParseDateTimeOffset),
                },
            };
            options.MakeReadOnly();
            return options;
        });

    // The serializer writes an object's declared properties, whether or not those are what it holds.
    private static void RefuseLosses(JsonTypeInfo contract)
    {
        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var (type, earlier) = (contract.Type, contract.OnSerializing);
        var hidesData = (HostType.IsFramework(type) && !type.IsGenericType) || (contract.Properties.Count == 0
            && type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Length > 0);
        contract.OnSerializing = host =>
        {
            earlier?.Invoke(host);
            if (hidesData || (host.GetType() != type && contract.PolymorphismOptions is null))
            {
                throw new JsonException(
                    $"the properties of {HostType.Show(type)} do not hold all the data of this "
                        + $"{HostType.Show(host.GetType())}; give it a JsonConverter");
            }
        };
    }

    // The serializer's own would put U+FFFD in the place of half a surrogate pair.
    private sealed class TextConverter : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString();

        public override string ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString()!;

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteRawValue(Literals.Quote(value));

        public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WritePropertyName(NormalForms.IsWellFormed(value)
                ? options.DictionaryKeyPolicy?.ConvertName(value) ?? value
                : throw new Fault(TextErrors.BrokenKey(value)));
    }

    // The serializer's own would use the machine's zone.
    private sealed class DateConverter<T>(Func<string, Parsed> parse) : JsonConverter<T>
        where T : struct
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            parse(reader.GetString() ?? "") is var (host, cause) && host is T date
                ? date
                : throw new JsonException(cause);

        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(OpaqueValue.Show(value));

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(OpaqueValue.Show(value));
    }
}
