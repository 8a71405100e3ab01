using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>Makes the shape of a list type: how one is built, and what it holds besides its items.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class ListShapes
{
    private static readonly ConditionalWeakTable<Type, FieldInfo[]> Extras = [];

    public static HostShape.List Of(Type type, HostShape element)
    {
        var extras = ExtrasOf(type);
        var shown = Array.Find(extras, field => field.IsPublic || IsShown(type, field));
        var lost = (shown ?? extras.FirstOrDefault()) is { } field ? InstanceState.NameOf(field) : null;
        return new(type, element, element.Type.MakeArrayType(), shown is null ? Maker(type, element.Type) : null, lost)
        {
            IsWhole = exact => ExtrasOf(exact) is [],
            IsDefault = IsOne(type, typeof(ImmutableArray<>)) || IsOne(type, typeof(ArraySegment<>))
                ? RuntimeHelpers.GetUninitializedObject(type).Equals
                : _ => false,
            IsImmutable = IsOne(type, typeof(ImmutableArray<>)) || IsOne(type, typeof(ImmutableList<>)),
        };
    }

    private static bool IsOne(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    private static FieldInfo[] ExtrasOf(Type type) => Extras.GetValue(type, FindExtras);

    // What the indexer and the count read is the list itself. A sequence that is no list has nothing but its items.
    private static FieldInfo[] FindExtras(Type type)
    {
        if (type.IsInterface || HostType.IsFramework(type) || IsCompilers(type)
            || !type.GetInterfaces().Any(face => IsOne(face, typeof(IList<>)) || IsOne(face, typeof(IReadOnlyList<>))))
        {
            return [];
        }

        var state = new InstanceState(type);
        var own = state.Fields.Where(field => !HostType.IsFramework(field.DeclaringType!)).ToList();
        var inheritsItems = own.Count < state.Fields.Length;
        var items = HostMembers.Classes(type).SelectMany(owner => owner.GetMethods(HostMembers.Own))
            .Where(method => !inheritsItems && method.Name.Split('.')[^1] is "get_Item" or "get_Count")
            .SelectMany(method => state.EffectsOf(method).Reads)
            .ToHashSet();
        return !inheritsItems && own.Count == 1
            ? []
            : [.. own.Where(field => !items.Contains(FieldKey.Of(field)) && state.IsData(field))];
    }

    private static bool IsCompilers(Type type) => type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    private static bool IsShown(Type type, FieldInfo field)
    {
        var state = new InstanceState(type);
        return HostMembers.Properties(type).Any(property => state.Backing(property) == field
            || state.EffectsOf(property.GetMethod!).Reads.Contains(FieldKey.Of(field)));
    }

    private static Func<Array, object>? Maker(Type type, Type element)
    {
        var (array, list) = (element.MakeArrayType(), typeof(List<>).MakeGenericType(element));
        if (type == array)
        {
            return items => items;
        }

        if (Array.Find([nameof(ToList), nameof(ToImmutableArray), nameof(ToImmutableList)], name =>
            type.IsAssignableFrom(Generic(name, element).ReturnType)) is { } found)
        {
            var maker = Generic(found, element);
            return items => maker.Invoke(null, [items])!;
        }

        ConstructorInfo? Taking(Type items) => Array.Find(
            type.IsAbstract ? [] : type.GetConstructors(),
            constructor => constructor.GetParameters() is [{ ParameterType: var given }]
                && given != typeof(object) && given.IsAssignableFrom(items));
        if (Taking(list) is { } copying)
        {
            var (toList, invoker) = (Generic(nameof(ToList), element), ConstructorInvoker.Create(copying));
            return items => invoker.Invoke(toList.Invoke(null, [items]));
        }

        if (!type.IsAbstract && type.IsAssignableTo(typeof(IList)) && type.GetConstructor([]) is { } empty)
        {
            return items => Filled((IList)ConstructorInvoker.Create(empty).Invoke(), items);
        }

        return Taking(array) is { } wrapping ? items => ConstructorInvoker.Create(wrapping).Invoke(items) : null;
    }

    private static MethodInfo Generic(string name, Type element) =>
        typeof(ListShapes).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(element);

    private static List<T> ToList<T>(T[] items) => [.. items];

    private static ImmutableArray<T> ToImmutableArray<T>(T[] items) => [.. items];

    private static ImmutableList<T> ToImmutableList<T>(T[] items) => [.. items];

    // A constructor may have put items of its own in.
    private static IList Filled(IList list, Array items)
    {
        if (list.Count > 0)
        {
            list.Clear();
        }

        foreach (var item in items)
        {
            list.Add(item);
        }

        return list;
    }
}
