using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>Makes the shape of a class or a struct: what its properties show of it, and how it can be built.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class RecordShapes
{
    // From SourceConstructFlags in FSharp.Core.
    private const int FSharpKindMask = 31;
    private const int FSharpSumType = 1;

    public static HostField Field(InstanceState state, PropertyInfo property, HostShape shape, int rank)
    {
        var (getter, backing) = (property.GetMethod!, state.Backing(property));
        return new HostField(property.Name, [property], shape)
        {
            Rank = rank,
            Backing = backing,
            IsStored = backing is not null || HostMembers.IsAutomatic(property),
            IsOverridable = getter is { IsVirtual: true, IsFinal: false } && !state.Type.IsSealed,
            Setter = HostMembers.Setter(property),
        };
    }

    public static HostShape.Record Of(InstanceState state, ImmutableArray<HostField> fields)
    {
        var building = new RecordConstructions(state, fields).Find();
        if (TrimmedTypes.HidesState(state, fields.Select(field => (PropertyInfo)field.Member)))
        {
            return new(state.Type, fields, building with { Lost = building.Lost ?? Building.Unlisted });
        }

        var shown = fields.Select(field => field.Backing).OfType<FieldInfo>().Select(FieldKey.Of).ToHashSet();
        var rest = state.Fields.Where(field => !shown.Contains(FieldKey.Of(field))).ToList();
        var isFaithful = building is { Construction: not null, Lost: null };
        return new(state.Type, fields, building)
        {
            IsWhole = !IsFSharpUnion(state.Type)
                && (isFaithful || rest.TrueForAll(field => !state.IsData(field) || IsListed(state, fields, field))),
            IndirectFields = [.. rest.Where(
                field => (field.FieldType.IsValueType || field.FieldType == typeof(string)) && state.IsData(field))],
            IsCopied = isFaithful && rest is [] && !HasFinaliser(state.Type)
                && fields.All(field => field.IsStored == (field.Backing is not null)),
        };
    }

    // As in `IReadOnlyList<int> Items => _items.AsReadOnly()`.
    private static bool IsListed(InstanceState state, ImmutableArray<HostField> fields, FieldInfo list) =>
        fields.Any(field => field.Shape is HostShape.List { Element.Type: var element }
            && list.FieldType.IsAssignableTo(typeof(IEnumerable<>).MakeGenericType(element))
            && Instruction.Of(((PropertyInfo)field.Member).GetMethod!)?.FindAll(step => step.Member is not null)
                is [{ Member: FieldInfo read }, { Member: MethodBase wrap }]
            && state.Find(FieldKey.Of(read)) == list
            && HostType.IsFramework(wrap.DeclaringType!)
            && wrap.Name is nameof(List<>.AsReadOnly) or nameof(Enumerable.ToArray) or nameof(Enumerable.ToList)
                or nameof(Enumerable.AsEnumerable) or nameof(ImmutableArray.ToImmutableArray) or ".ctor");

    // A struct union has the properties of all its cases at once, and only those of one mean anything.
    private static bool IsFSharpUnion(Type type) => type.CustomAttributes.Any(found =>
        found is { AttributeType.Name: "CompilationMappingAttribute", ConstructorArguments: [{ Value: int flags }, ..] }
        && (flags & FSharpKindMask) == FSharpSumType);

    private static bool HasFinaliser(Type type) =>
        HostMembers.Classes(type).Any(owner => owner.GetMethod("Finalize", HostMembers.Own, []) is not null);
}
