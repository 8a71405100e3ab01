using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>The members of F#'s <c>option</c> or <c>voption</c> at one type.</summary>
/// <param name="IsSome">The test of a <c>voption</c>. An <c>option</c> is null when it is <c>None</c>.</param>
/// <param name="Value">The content.</param>
/// <param name="Some">The static method that wraps a content.</param>
internal sealed record FSharpOption(PropertyInfo? IsSome, PropertyInfo Value, MethodInfo Some)
{
    /// <summary>The members, or null if the type is no such option.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    public static FSharpOption? Of(Type type) =>
        type is { Namespace: "Microsoft.FSharp.Core", Name: "FSharpOption`1" or "FSharpValueOption`1" }
        && type.GetProperty(nameof(Value)) is { } value && type.GetMethod(nameof(Some)) is { } some
            ? new(type.IsValueType ? type.GetProperty(nameof(IsSome)) : null, value, some)
            : null;
}
