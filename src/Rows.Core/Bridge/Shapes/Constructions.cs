using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>Finds the way to build a record or a list.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class Constructions
{
    /// <summary>The longest public constructor that, with the public setters, gives all that the type stores.</summary>
    public static Construction? OfRecord(Type type, ImmutableArray<HostField> fields)
    {
        List<ConstructorInfo?> candidates =
            [.. type.GetConstructors().OrderByDescending(constructor => constructor.GetParameters().Length)];
        if (type.IsValueType)
        {
            candidates.Add(null);
        }

        // A public field is data that no program sees, so a copy would lose it.
        var hasUnseenData = type.GetFields(BindingFlags.Instance | BindingFlags.Public)
            .ExceptBy(fields.Select(seen => seen.Label), member => member.Name).Any();
        return type.IsAbstract || hasUnseenData
            ? null
            : candidates.Select(constructor => Through(constructor, fields)).FirstOrDefault(way => way is not null);
    }

    public static Func<Array, object>? OfList(Type type, Type element)
    {
        var (array, list) = (element.MakeArrayType(), typeof(List<>).MakeGenericType(element));
        if (type == array)
        {
            return items => items;
        }

        if (Array.Find([nameof(ToList), nameof(ToImmutableArray), nameof(ToImmutableList)], name =>
            type.IsAssignableFrom(Maker(name, element).ReturnType)) is { } found)
        {
            var maker = Maker(found, element);
            return items => maker.Invoke(null, [items])!;
        }

        if (!type.IsAbstract && type.GetConstructor([list]) is { } copying)
        {
            var toList = Maker(nameof(ToList), element);
            return items => ConstructorInvoker.Create(copying).Invoke(toList.Invoke(null, [items]));
        }

        return !type.IsAbstract && type.IsAssignableTo(typeof(IList)) && type.GetConstructor([]) is { } empty
            ? items => Filled((IList)ConstructorInvoker.Create(empty).Invoke(), items)
            : null;
    }

    private static Construction? Through(ConstructorInfo? constructor, ImmutableArray<HostField> fields)
    {
        ImmutableArray<int> arguments =
            [.. constructor?.GetParameters().Select(parameter => Place(parameter, fields)) ?? []];
        var rest = Enumerable.Range(0, fields.Length).Except(arguments).ToLookup(place => CanSet(fields[place].Member));
        return arguments.Contains(-1) || rest[false].Any(place => IsStored(fields[place].Member))
            ? null
            : new Construction(constructor, arguments, [.. rest[true]]);
    }

    private static int Place(ParameterInfo parameter, ImmutableArray<HostField> fields) =>
        Enumerable.Range(0, fields.Length)
            .Where(place => fields[place].Label.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
                && parameter.ParameterType.IsAssignableFrom(fields[place].Shape.Type))
            .OrderBy(place => fields[place].Label != parameter.Name)
            .FirstOrDefault(-1);

    private static bool CanSet(MemberInfo member) => member is PropertyInfo { SetMethod.IsPublic: true };

    // To drop the value of a property that is not computed would lose data without a word.
    private static bool IsStored(MemberInfo member) =>
        member is not PropertyInfo { SetMethod: null }
        || member.DeclaringType!.GetFields(HostMembers.Own).Any(backing =>
            backing.Name == $"<{member.Name}>k__BackingField"
            || backing.Name.TrimStart('_').Equals(member.Name, StringComparison.OrdinalIgnoreCase));

    private static MethodInfo Maker(string name, Type element) =>
        typeof(Constructions).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(element);

    private static List<T> ToList<T>(T[] items) => [.. items];

    private static ImmutableArray<T> ToImmutableArray<T>(T[] items) => [.. items];

    private static ImmutableList<T> ToImmutableList<T>(T[] items) => [.. items];

    private static IList Filled(IList list, Array items)
    {
        foreach (var item in items)
        {
            list.Add(item);
        }

        return list;
    }
}
