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

    /// <summary>Of a tuple, the names that its declaration gives to its items.</summary>
    public ImmutableArray<string?> Names { get; private init; } = [];

    /// <summary>Whether the program does not name the field of this type, so that a name may stand for it.</summary>
    public bool MayFold { get; init; }

    private bool IsMaybeNull { get; init; }

    private bool HasChoice => IsMaybeNull || !Names.IsEmpty || Arguments.Any(argument => argument.HasChoice);

    /// <summary>A type with no <c>?</c> on any reference type in it.</summary>
    public static HostType Of(Type type) => new(type, false, [.. PartsOf(type).Select(Of)]);

    /// <summary>
    /// The name as it is declared, without the count of type parameters or the prefix of a file's type.
    /// </summary>
    public static string NameOf(Type type) => type.Name.Split('`')[0] is var name && name.StartsWith('<')
        ? name[(name.LastIndexOf("__", StringComparison.Ordinal) + 2)..]
        : name;

    /// <summary>Whether a type is .NET's own, so that its properties are not its data.</summary>
    public static bool IsFramework(Type type) =>
        type.IsArray || type.Namespace == "System"
            || type.Namespace?.StartsWith("System.", StringComparison.Ordinal) is true;

    /// <summary>The type much as C# writes it.</summary>
    public static string Show(Type type) => type.IsArray ? Show(type.GetElementType()!) + "[]"
        : type.IsGenericType ? $"{NameOf(type)}<{string.Join(", ", type.GenericTypeArguments.Select(Show))}>"
        : NameOf(type);

    public bool Equals(HostType? other) =>
        Type == other?.Type && IsNullable == other.IsNullable && Arguments.SequenceEqual(other.Arguments)
        && Names.SequenceEqual(other.Names) && MayFold == other.MayFold;

    public override int GetHashCode() => Type.GetHashCode();

    /// <summary>This type, with any <c>[MaybeNull]</c> that its declaration has.</summary>
    public HostType OrNull(IEnumerable<CustomAttributeData> attributes) =>
        !Type.IsValueType && !IsNullable && attributes.Any(found => found.AttributeType.Name == "MaybeNullAttribute")
            ? this with { IsMaybeNull = true }
            : this;

    /// <summary>This type as a view shows it: with the names of tuples or without, and nullable or not.</summary>
    public HostType Showing(Func<string, bool> shows) => !HasChoice ? this : this with
    {
        IsNullable = IsNullable || (IsMaybeNull && !shows(ShapeView.PlainOptions)),
        IsMaybeNull = false,
        Arguments = [.. Arguments.Select(argument => argument.Showing(shows))],
        Names = Names.OfType<string>().Any(shows) ? Names : [],
    };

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

        // It writes the names of each tuple's items in the same order, with those in its Rest.
        var names = new Queue<string?>(
            (Argument(attributes, "TupleElementNamesAttribute") as IEnumerable<CustomAttributeTypedArgument> ?? [])
                .Select(name => (string?)name.Value));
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
                ImmutableArray<string?> own =
                    [.. Enumerable.Range(0, Math.Min(ItemsOf(form), names.Count)).Select(_ => names.Dequeue())];
                return new HostType(type, nullable, [.. PartsOf(type).Zip(PartsOf(form), Read)]) { Names = own };
            }

            var argument = Arguments[form.GenericParameterPosition];
            return nullable ? argument with { IsNullable = true } : argument;
        }
    }

    private static Type[] PartsOf(Type type) => type.IsArray ? [type.GetElementType()!] : type.GetGenericArguments();

    private static int ItemsOf(Type type) => type.Namespace == "System" && NameOf(type) == nameof(ValueTuple)
        ? PartsOf(type) is { Length: 8 } items ? items.Length - 1 + ItemsOf(items[^1]) : PartsOf(type).Length
        : 0;

    private static object? Argument(IEnumerable<CustomAttributeData> attributes, string name) =>
        attributes.FirstOrDefault(found => found.AttributeType.Name == name)?.ConstructorArguments is [var only]
            ? only.Value
            : null;

    private static byte[]? Flags(IEnumerable<CustomAttributeData> attributes, string name) =>
        Argument(attributes, name) switch
        {
            byte flag => [flag],
            IEnumerable<CustomAttributeTypedArgument> flags => [.. flags.Select(flag => (byte)flag.Value!)],
            _ => null,
        };
}
