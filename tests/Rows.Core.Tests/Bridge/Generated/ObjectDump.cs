using System.Collections;
using System.Globalization;
using System.Reflection;

namespace Rows.Core.Tests.Bridge;

/// <summary>Writes all that an object holds, from its fields and its exact type, without the bridge.</summary>
internal static class ObjectDump
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static string Of(object? value)
    {
        if (value is null or string or IFormattable or bool)
        {
            return value is DateTime time
                ? $"{time.Ticks}"
                : Convert.ToString(value ?? "null", CultureInfo.InvariantCulture)!;
        }

        List<string> parts = [.. (value as IEnumerable)?.Cast<object?>().Select(Of) ?? []];
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            var isCollection = value is IEnumerable && type.Namespace!.StartsWith("System", StringComparison.Ordinal);
            parts.AddRange(type.GetFields(Own).Where(_ => !isCollection).Select(field => Of(field.GetValue(value))));
        }

        // A list that is declared by an interface may be built as any list.
        var name = value is IList && value.GetType().Namespace!.StartsWith("System", StringComparison.Ordinal)
            ? "list"
            : value.GetType().Name;
        return $"{name}({string.Join(", ", parts)})";
    }
}
