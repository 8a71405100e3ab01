using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>The instance fields of one exact type, and what its members do with them.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class InstanceState
{
    private readonly Dictionary<FieldKey, FieldInfo> _fields;
    private readonly EffectsReader _effects;

    public InstanceState(Type type)
    {
        (Type, _effects) = (type, new EffectsReader(type));
        Fields = [.. HostMembers.Classes(type).Reverse().SelectMany(owner => owner.GetFields(HostMembers.Own))];
        _fields = Fields.DistinctBy(FieldKey.Of).ToDictionary(FieldKey.Of);
    }

    public Type Type { get; }

    /// <summary>All the fields, a base's first.</summary>
    public ImmutableArray<FieldInfo> Fields { get; }

    // The fields that a method may fill, unless it is one that only reports on the object.
    private HashSet<FieldKey> Changed => field ??= [.. HostMembers.Classes(Type)
        .SelectMany(owner => owner.GetMembers(HostMembers.Own | BindingFlags.Static).OfType<MethodBase>())
        .Where(method => !IsReporter(method) && !IsCopyConstructor(method))
        .SelectMany(method => _effects.Of(method, isVirtualCall: false).Fills)];

    private HashSet<FieldKey> Cached => field ??= [.. HostMembers.Classes(Type)
        .SelectMany(owner => owner.GetMethods(HostMembers.Own))
        .Where(IsReporter)
        .SelectMany(method => _effects.Of(method, isVirtualCall: false).Fills)];

    /// <summary>The field as its author knows it: by its property or its parameter, if the compiler made it.</summary>
    public static string NameOf(FieldInfo field) =>
        field.Name is ['<', ..] name && name.IndexOf('>', StringComparison.Ordinal) is > 1 and var end
            ? name[1..end]
            : field.Name;

    public static bool IsCopyConstructor(MethodBase method) =>
        method.IsConstructor && method.GetParameters() is [var only] && only.ParameterType == method.DeclaringType;

    public FieldInfo? Find(FieldKey key) => _fields.GetValueOrDefault(key);

    /// <summary>Whether a field holds data, and not an event's subscribers, a lock or a cache.</summary>
    public bool IsData(FieldInfo field) => !IsIncidental(field);

    public MethodEffects EffectsOf(MethodBase method) => _effects.Of(method);

    /// <summary>The field that a property returns as it is, or null if its getter does anything else.</summary>
    public FieldInfo? Backing(PropertyInfo property)
    {
        var getter = EffectsOf(property.GetMethod!);

        // Where there is no IL, the compiler's own names for the fields that it makes are all that can be trusted.
        FieldInfo? Made(string suffix) =>
            _fields.GetValueOrDefault(new(property.DeclaringType!, $"<{property.Name}>{suffix}"));
        return getter.IsKnown ? getter.Returned is { } key ? _fields.GetValueOrDefault(key) : null
            : HostMembers.IsAutomatic(property) ? Made("k__BackingField")
            : Made("i__Field");
    }

    // A text or a number that only getters fill is worked out from the rest. A list that they fill may be added to.
    private bool IsIncidental(FieldInfo field) => !field.IsPublic && field.FieldType switch
    {
        var type when type.IsSubclassOf(typeof(Delegate)) =>
            field.DeclaringType!.GetEvent(field.Name, HostMembers.Own) is not null,
        var type when type == typeof(Lock) => true,
        var type when type == typeof(object) => field.IsInitOnly && IsOnlyLocked(field),
        var type => field is { IsPrivate: true, IsInitOnly: false }
            && (type == typeof(string) || (type.IsValueType && HostType.IsFramework(type)))
            && Cached.Contains(FieldKey.Of(field)) && !Changed.Contains(FieldKey.Of(field)),
    };

    private bool IsOnlyLocked(FieldInfo field) =>
        field.DeclaringType!.GetConstructors(HostMembers.Own).Where(found => !IsCopyConstructor(found))
            .Select(EffectsOf)
            .All(made => made.IsKnown && made.Writes.GetValueOrDefault(FieldKey.Of(field)) is { IsInput: false })
        && !HostMembers.Properties(Type).Any(property => Backing(property) == field);

    private static bool IsReporter(MethodBase method) => method.GetParameters() is []
        && (method.Name is nameof(GetHashCode) or nameof(ToString)
            || (method.IsSpecialName && method.Name.StartsWith("get_", StringComparison.Ordinal)));
}
