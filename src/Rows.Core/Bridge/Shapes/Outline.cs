using System.Diagnostics.CodeAnalysis;

namespace Rows.Bridge;

/// <summary>One level of a shape: the types within it, and how it is made once their shapes are known.</summary>
internal sealed record Outline(IReadOnlyList<HostType> Parts, Func<Func<HostType, HostShape>, HostShape> Assemble)
{
    /// <summary>The outline of a type, or null if it is opaque.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public static Outline? Of(HostType host, ShapeView view) => host.Type switch
    {
        var type when !HostMembers.CanBox(type) => throw new Fault(BridgeErrors.CannotCross(type)),
        var type when FSharpOption.Of(type) is { } wrapper && !view.Shows(ShapeView.PlainOptions) =>
            new(host.Arguments, shape => new HostShape.Option(type, shape(host.Arguments[0]), wrapper)),
        _ when host.IsNullable => OfOption(host.Type, host with { IsNullable = false }),
        var type when Nullable.GetUnderlyingType(type) is not null => OfOption(type, host.Arguments[0]),
        { IsEnum: true } type => type.IsDefined(typeof(FlagsAttribute), inherit: false)
            ? null
            : new([], _ => new HostShape.Enum(type, view.InRowOrder(
                HostMembers.Constants(type).Select((item, rank) => (item.Label, item.Value, rank)),
                item => item.Label))),
        var type when Primitive(type) is { } primitive => new([], _ => primitive),
        var type when type.BaseType == typeof(MulticastDelegate) =>
            OfFunction(type, HostMembers.Signature(host, type.GetMethod(nameof(Action.Invoke))!)),
        var type when ElementOf(host) is { } element => new([element], shape => ListShapes.Of(type, shape(element))),
        var type when TupleOutlines.IsTuple(type) => TupleOutlines.Of(host, view),
        var type when type.IsInterface || HostType.IsFramework(type) => null,
        { IsAbstract: true } when HostMembers.Subclasses(host) is [_, ..] cases => OfHierarchy(host.Type, cases, view),
        _ => HostMembers.Fields(host) is [] && HostMembers.HasState(host) ? null : OfRecord(host, view),
    };

    /// <summary>The outline of a delegate, given the types of its parameters and then of its result.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    public static Outline OfFunction(Type type, ImmutableArray<HostType> signature) =>
        new(signature, shape => new HostShape.Function(
            type,
            type.GetMethod(nameof(Action.Invoke))!,
            signature.Length == 1 ? [new HostShape.Unit()] : [.. signature[..^1].Select(shape)],
            shape(signature[^1])));

    public static bool IsPrimitive(Type type) => !type.IsEnum && Primitive(type) is not null;

    private static HostShape? Primitive(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => new HostShape.Bool(),
        TypeCode.String => new HostShape.Text(),
        TypeCode.SByte => new HostShape.Int(type, sbyte.MinValue, sbyte.MaxValue),
        TypeCode.Byte => new HostShape.Int(type, byte.MinValue, byte.MaxValue),
        TypeCode.Int16 => new HostShape.Int(type, short.MinValue, short.MaxValue),
        TypeCode.UInt16 => new HostShape.Int(type, ushort.MinValue, ushort.MaxValue),
        TypeCode.Int32 => new HostShape.Int(type, int.MinValue, int.MaxValue),
        TypeCode.UInt32 => new HostShape.Int(type, uint.MinValue, uint.MaxValue),
        TypeCode.Int64 => new HostShape.Int(type, long.MinValue, long.MaxValue),
        TypeCode.Single or TypeCode.Double => new HostShape.Float(type),
        _ when type == typeof(Half) => new HostShape.Float(type),
        _ => type == typeof(void) ? new HostShape.Unit() : null,
    };

    // A set or a dictionary is no list: its order means nothing, so equal ones would compare unequal.
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private static HostType? ElementOf(HostType host)
    {
        static bool IsOne(Type type, params ReadOnlySpan<Type> definitions) =>
            type.IsGenericType && definitions.Contains(type.GetGenericTypeDefinition());

        if (host.Type.IsSZArray
            || IsOne(host.Type, typeof(IEnumerable<>), typeof(ICollection<>), typeof(IReadOnlyCollection<>)))
        {
            return host.Arguments[0];
        }

        var element = host.Type.GetInterfaces().Prepend(host.Type)
            .FirstOrDefault(face => IsOne(face, typeof(IList<>), typeof(IReadOnlyList<>)))?.GenericTypeArguments[0];
        return element is null || host.Type.GetInterfaces().Any(face => IsOne(face, typeof(ISet<>)))
            ? null
            : HostMembers.Lineage(host).Prepend(host).SelectMany(owner => owner.Arguments)
                .FirstOrDefault(argument => argument.Type == element) ?? HostType.Of(element);
    }

    private static Outline OfOption(Type type, HostType content) =>
        new([content], shape => new HostShape.Option(type, shape(content)));

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private static Outline OfRecord(HostType host, ShapeView view)
    {
        var state = new InstanceState(host.Type);
        var members = EndlessProperties.Without(HostMembers.Fields(host), state, view);
        return new([.. members.Select(member => member.Type)], shape => RecordShapes.Of(state, view.InRowOrder(
            members.Select((item, rank) => RecordShapes.Field(
                state, item.Property, shape(item.Type with { MayFold = view.Folds(item.Property.Name) }), rank)),
            field => field.Label)));
    }

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private static Outline OfHierarchy(Type type, List<HostType> subclasses, ShapeView view)
    {
        var cases = subclasses.ConvertAll(
            subclass => (Label: HostType.NameOf(subclass.Type), Outline: OfRecord(subclass, view)));
        if (cases.CountBy(item => item.Label).FirstOrDefault(label => label.Value > 1).Key is { } repeated)
        {
            throw new Fault(BridgeErrors.RepeatedCase(type, repeated));
        }

        return new([.. cases.SelectMany(item => item.Outline.Parts)], shape => new HostShape.Hierarchy(
            type,
            view.InRowOrder(
                cases.Select(item => (item.Label, (HostShape.Record)item.Outline.Assemble(shape))),
                item => item.Label)));
    }
}
