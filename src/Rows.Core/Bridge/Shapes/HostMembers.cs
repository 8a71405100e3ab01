using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>What reflection says of a type's properties, subclasses and signature, in order of declaration.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class HostMembers
{
    public const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>Whether a value of the type can be held in an <see cref="object"/>.</summary>
    public static bool CanBox(Type type) =>
        !(type.IsByRef || type.IsByRefLike || type.IsPointer || type.IsFunctionPointer);

    /// <summary>The public properties, a base's first. One that is declared again keeps its first place.</summary>
    public static List<(PropertyInfo Property, HostType Type)> Fields(HostType type)
    {
        var found = new OrderedDictionary<string, (PropertyInfo, HostType)>();
        foreach (var owner in Lineage(type).Reverse())
        {
            foreach (var property in InOrder(owner.Type.GetProperties(Own)).Where(IsData))
            {
                var written = AsWritten(property);
                var declared =
                    owner.Within(property.PropertyType, written.PropertyType, written.CustomAttributes, written);
                found[property.Name] = (property, declared.OrNull(written.GetMethod!.ReturnParameter.CustomAttributes)
                    .OrNull(written.CustomAttributes));
            }
        }

        return [.. found.Values];
    }

    public static IEnumerable<PropertyInfo> Properties(Type type) =>
        Classes(type).SelectMany(owner => owner.GetProperties(Own)).Where(IsData);

    /// <summary>The public setter, which a property that overrides only its getter has from a base.</summary>
    public static MethodInfo? Setter(PropertyInfo property)
    {
        var first = property.GetMethod!.GetBaseDefinition().DeclaringType!;
        return Classes(property.DeclaringType!).Where(first.IsAssignableFrom)
            .SelectMany(owner => owner == property.DeclaringType
                ? [property]
                : owner.GetProperties(Own).Where(other => other.Name == property.Name))
            .Select(declared => declared.SetMethod)
            .FirstOrDefault(setter => setter is { IsPublic: true });
    }

    /// <summary>Whether the getter has no IL to read, but is marked as one that the compiler wrote.</summary>
    public static bool IsAutomatic(PropertyInfo property) =>
        property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false)
        && Instruction.Of(property.GetMethod) is null;

    /// <summary>A type and its bases, nearest first, without <see cref="object"/>.</summary>
    public static IEnumerable<Type> Classes(Type type)
    {
        for (; type.BaseType is { } parent; type = parent)
        {
            yield return type;
        }
    }

    public static bool HasState(HostType type) => Lineage(type).Any(owner => owner.Type.GetFields(Own).Length > 0);

    public static ImmutableArray<(string Label, object Value)> Constants(Type type) =>
        [.. InOrder(type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(constant => (constant.Name, constant.GetValue(null)!))];

    /// <summary>The concrete classes that derive from an abstract one in its own assembly.</summary>
    public static List<HostType> Subclasses(HostType type) =>
        [.. InOrder(TypesOf(type.Type.Assembly))
            .Where(candidate => candidate is { IsClass: true, IsAbstract: false })
            .Select(candidate => AsSubclass(candidate, type))
            .OfType<HostType>()];

    /// <summary>The types of the parameters of a method of <paramref name="owner"/>, then that of its result.</summary>
    public static ImmutableArray<HostType> Signature(HostType owner, MethodInfo method)
    {
        var written = AsWritten(method);
        return [.. Places(method).Zip(
            Places(written),
            (actual, form) => owner.Within(actual.ParameterType, form.ParameterType, form.CustomAttributes, written)
                .OrNull(form.CustomAttributes))];
    }

    /// <summary>The type and its bases, nearest first.</summary>
    public static IEnumerable<HostType> Lineage(HostType type)
    {
        for (; type.Type.BaseType is { } parent; type = Base(type, parent))
        {
            yield return type;
        }
    }

    public static IEnumerable<ParameterInfo> Places(MethodInfo method) =>
        [.. method.GetParameters(), method.ReturnParameter];

    private static HostType Base(HostType type, Type parent) => Definition(type.Type) is var written
        ? type.Within(parent, written.BaseType!, written.CustomAttributes, written)
        : type;

    private static bool IsData(PropertyInfo property) =>
        property.GetMethod is { IsPublic: true } && property.GetIndexParameters() is []
            && CanBox(property.PropertyType);

    private static Type Definition(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    private static T AsWritten<T>(T member)
        where T : MemberInfo => member.DeclaringType is { IsGenericType: true } owner
            ? (T)Definition(owner).GetMemberWithSameMetadataDefinitionAs(member)
            : member;

    private static IEnumerable<T> InOrder<T>(IEnumerable<T> members)
        where T : MemberInfo => members.OrderBy(member => member.HasMetadataToken() ? member.MetadataToken : 0);

    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }

    // A generic subclass is a case if the base's arguments fix all of its own.
    private static HostType? AsSubclass(Type candidate, HostType parent)
    {
        var written = candidate.BaseType;
        while (written is not null && Definition(written) != Definition(parent.Type))
        {
            written = written.BaseType;
        }

        if (written is null || !candidate.IsGenericType)
        {
            return written == parent.Type ? HostType.Of(candidate) : null;
        }

        var places = Array.ConvertAll(
            candidate.GetGenericArguments(), parameter => Array.IndexOf(written.GetGenericArguments(), parameter));
        if (places.Contains(-1))
        {
            return null;
        }

        try
        {
            var made = candidate.MakeGenericType([.. places.Select(place => parent.Arguments[place].Type)]);
            return made.IsSubclassOf(parent.Type)
                ? new HostType(made, false, [.. places.Select(place => parent.Arguments[place])])
                : null;
        }
        catch (ArgumentException)
        {
            // The arguments break the subclass's constraints, so no value is of this case.
            return null;
        }
    }
}
