using System.Reflection;

namespace Rows.Bridge;

/// <summary>A .NET type with its nullable annotations, which <see cref="System.Type"/> does not hold.</summary>
/// <param name="Type">The type.</param>
/// <param name="IsNullable">Whether it is a reference type that is written with <c>?</c>.</param>
/// <param name="Arguments">Its type arguments or, of an array, its element.</param>
internal sealed record HostType(Type Type, bool IsNullable, ImmutableArray<HostType> Arguments)
{
    private const byte Annotated = 2;

    /// <summary>How deeply its arguments nest.</summary>
    public int Depth { get; } = 1 + Arguments.Select(argument => argument.Depth).DefaultIfEmpty().Max();

    /// <summary>A type with no <c>?</c> on any reference type in it.</summary>
    public static HostType Of(Type type) => new(type, false, [.. PartsOf(type).Select(Of)]);

    /// <summary>
    /// The name as it is declared, without the count of type parameters or the prefix of a file's type.
    /// </summary>
    public static string NameOf(Type type) => type.Name.Split('`')[0] is var name && name.StartsWith('<')
        ? name[(name.LastIndexOf("__", StringComparison.Ordinal) + 2)..]
        : name;

    /// <summary>The type much as C# writes it.</summary>
    public static string Show(Type type) => type.IsArray ? Show(type.GetElementType()!) + "[]"
        : type.IsGenericType ? $"{NameOf(type)}<{string.Join(", ", type.GenericTypeArguments.Select(Show))}>"
        : NameOf(type);

    public bool Equals(HostType? other) =>
        Type == other?.Type && IsNullable == other.IsNullable && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Type.GetHashCode();

    /// <summary>
    /// The type that a declaration within this type has. <see cref="NullabilityInfoContext"/> will not serve: it takes
    /// every unconstrained <c>T</c> for <c>T?</c>, so the key of a <c>KeyValuePair</c> would be an option.
    /// </summary>
    /// <param name="actual">The type as reflection gives it.</param>
    /// <param name="written">The same in the generic definition, where it may mention type parameters.</param>
    /// <param name="attributes">The declaration's attributes.</param>
    /// <param name="context">What encloses the declaration.</param>
    public HostType Within(Type actual, Type written, IEnumerable<CustomAttributeData> attributes, MemberInfo context)
    {
        // The compiler writes one flag for each reference type, type parameter and generic struct, in prefix order.
        var flags = Flags(attributes, "NullableAttribute");
        for (var outer = context; flags is null && outer is not null; outer = outer.DeclaringType)
        {
            flags = Flags(outer.CustomAttributes, "NullableContextAttribute");
        }

        var next = 0;
        return Read(actual, written);

        HostType Read(Type type, Type form)
        {
            var hasFlag = form.IsGenericParameter || !form.IsValueType
                || (form.IsGenericType && Nullable.GetUnderlyingType(form) is null);
            var flag = !hasFlag ? 0 : flags is [var all] ? all : flags?.ElementAtOrDefault(next++);
            var nullable = flag == Annotated && !type.IsValueType;
            if (!form.IsGenericParameter)
            {
                return new HostType(type, nullable, [.. PartsOf(type).Zip(PartsOf(form), Read)]);
            }

            var argument = Arguments[form.GenericParameterPosition];
            return nullable ? argument with { IsNullable = true } : argument;
        }
    }

    private static Type[] PartsOf(Type type) => type.IsArray ? [type.GetElementType()!] : type.GetGenericArguments();

    private static byte[]? Flags(IEnumerable<CustomAttributeData> attributes, string name) =>
        attributes.FirstOrDefault(found => found.AttributeType.Name == name)?.ConstructorArguments switch
        {
            [{ Value: byte flag }] => [flag],
            [{ Value: IEnumerable<CustomAttributeTypedArgument> flags }] =>
                [.. flags.Select(flag => (byte)flag.Value!)],
            _ => null,
        };
}
