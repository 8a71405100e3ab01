using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>An opaque type in λρ⇒, which knows how to read its values from text.</summary>
internal sealed class OpaqueType : Ty.Con
{
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public OpaqueType(HostShape.Opaque shape)
        : base(shape.Name, Kind.Star)
    {
        IsPostulate = true;
        var isParsable = shape.Type.GetInterfaces().Any(face => face.IsGenericType
            && face.GetGenericTypeDefinition() == typeof(IParsable<>) && face.GenericTypeArguments[0] == shape.Type);
        Parse = shape.Type == typeof(decimal) ? text => ParseDecimal(text)
            : shape.Type == typeof(DateTime) ? text => ParseDateTime(text)
            : !isParsable ? null
            : typeof(OpaqueType).GetMethod(nameof(ParseAny), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(shape.Type).CreateDelegate<Func<string, object?>>();
    }

    /// <summary>Gives the value that a text stands for, or null. It is null if the type has no such texts.</summary>
    public Func<string, object?>? Parse { get; }

    private static object? ParseAny<T>(string text)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    // Left to itself, it would refuse an exponent and skip a comma.
    private static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    // Left to itself, it would give the machine's local time.
    private static DateTime? ParseDateTime(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var value)
            ? value
            : null;
}
