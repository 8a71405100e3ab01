using System.Globalization;
using System.Numerics;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>A host's value that a program holds without looking into it.</summary>
internal sealed class OpaqueValue(object content) : HeapValue
{
    public object Content { get; } = content;

    /// <summary>Whether its text is a number of JSON.</summary>
    public bool IsNumber => Content is decimal or ulong or Int128 or UInt128 or nint or nuint or BigInteger;

    /// <summary>A value's own text, whatever the culture. Dates and times take ISO 8601, which loses nothing.</summary>
    public static string Show<T>(T value) => value switch
    {
        DateTime or DateTimeOffset or DateOnly or TimeOnly =>
            ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value?.ToString(),
    } ?? "";

    public static bool Equal<T>(T left, T right) => EqualityComparer<T>.Default.Equals(left, right);

    public static long Compare<T>(T left, T right) => Math.Sign(Comparer<T>.Default.Compare(left, right));

    /// <summary>Whether a delegate is one of these methods, at a type with none of the host's code.</summary>
    public static bool RunsAnywhere(Delegate function) => function.Method.DeclaringType == typeof(OpaqueValue)
        && function.Method.GetGenericArguments() is [{ IsValueType: true, IsGenericType: false } type]
        && (type.IsEnum || HostType.IsFramework(type));

    public override string ToString() => StackThread.OnCaller(Show, Content);
}
