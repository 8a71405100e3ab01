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

    /// <summary>Whether a type is .NET's own, so that its properties are not its data.</summary>
    public static bool IsFramework(Type type) =>
        type.IsArray || type.Namespace == "System"
            || type.Namespace?.StartsWith("System.", StringComparison.Ordinal) is true;

    /// <summary>Whether a value of the type can be held in an <see cref="object"/>.</summary>
    public static bool CanBox(Type type) =>
        !(type.IsByRef || type.IsByRefLike || type.IsPointer || type.IsFunctionPointer);

    /// <summary>The public properties, a base's first. One that is declared again keeps its first place.</summary>
    public static List<(MemberInfo Member, HostType Type)> Fields(HostType type)
    {
        var found = new OrderedDictionary<string, (MemberInfo, HostType)>();
        foreach (var owner in Lineage(type).Reverse())
        {
            foreach (var property in InOrder(owner.Type.GetProperties(Own)).Where(IsData))
            {
                var written = AsWritten(property);
                found[property.Name] =
                    (property, owner.Within(
                        property.PropertyType, written.PropertyType, written.CustomAttributes, written));
            }
        }

        if (type.Type.IsValueType && type.Type.IsAssignableTo(typeof(ITuple)) && IsFramework(type.Type))
        {
            return [.. InOrder(type.Type.GetFields()).Zip<FieldInfo, HostType, (MemberInfo, HostType)>(
                type.Arguments, (item, itemType) => (item, itemType))];
        }

        return [.. found.Values];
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
            (actual, form) => owner.Within(actual.ParameterType, form.ParameterType, form.CustomAttributes, written))];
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
