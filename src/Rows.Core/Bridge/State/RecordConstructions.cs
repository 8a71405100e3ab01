using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Rows.Bridge;

/// <summary>Finds the way to build a record, and the field that stands in the way if there is none.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class RecordConstructions(InstanceState state, ImmutableArray<HostField> fields)
{
    private readonly ILookup<string, int> _byName =
        Enumerable.Range(0, fields.Length).ToLookup(place => fields[place].Label, StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<FieldKey, int> _byBacking = Enumerable.Range(0, fields.Length)
        .Where(place => fields[place].Backing is not null)
        .ToLookup(place => FieldKey.Of(fields[place].Backing!));

    /// <summary>The longest public constructor that, with the public setters, gives every field its value.</summary>
    public Building Find()
    {
        List<ConstructorInfo?> candidates =
            [.. state.Type.GetConstructors().OrderByDescending(constructor => constructor.GetParameters().Length)];
        if (state.Type.IsValueType)
        {
            candidates.Add(null);
        }

        var ways = state.Type.IsAbstract ? [] : candidates.Select(Through).OfType<Building>().ToList();
        return ways.Find(way => way.Lost is null)
            ?? ways.Find(way => way.Construction is not null)
            ?? ways.FirstOrDefault()
            ?? new Building(null, Unset(null, []).Select(InstanceState.NameOf).FirstOrDefault());
    }

    private Building? Through(ConstructorInfo? constructor)
    {
        var made = constructor is null ? null : state.EffectsOf(constructor);
        var kept = (made?.Writes ?? []).ToLookup(write => write.Value, write => write.Key);
        ImmutableArray<int> arguments =
            [.. constructor?.GetParameters().Select(parameter => Place(parameter, kept)) ?? []];
        if (arguments.Contains(-1))
        {
            return null;
        }

        var (unset, given) = (Unset(made, [.. arguments]).ToList(), arguments.ToHashSet());
        var dropped = fields.Where((field, place) => field.Setter is null && !given.Contains(place)).ToList();
        var lost = unset.Find(field => field.IsPublic || dropped.Exists(property => MayRead(property, field)));

        // Under Native AOT an automatic property may have a field that reflection does not list.
        var unlisted = dropped.Find(field => field is { IsStored: true, Backing: null })?.Label;
        ImmutableArray<int> assigned = [.. Enumerable.Range(0, fields.Length)
            .Where(place => fields[place].Setter is not null && !given.Contains(place))
            .OrderBy(place => fields[place].Rank)];
        return lost is not null || unlisted is not null
            ? new Building(null, lost is null ? unlisted : InstanceState.NameOf(lost))
            : new Building(
                new Construction(constructor, arguments, assigned),
                unset.Select(InstanceState.NameOf).FirstOrDefault());
    }

    // A parameter stands for the property that returns it, and otherwise for the one that it is named after.
    private int Place(ParameterInfo parameter, ILookup<Provenance, FieldKey> kept) =>
        kept[new Provenance.Parameter(parameter.Position)].SelectMany(key => _byBacking[key])
            .OrderBy(place => !_byName[parameter.Name ?? ""].Contains(place))
            .Concat(_byName[parameter.Name ?? ""].OrderBy(place => fields[place].Label != parameter.Name))
            .Where(place => parameter.ParameterType.IsAssignableFrom(fields[place].Shape.Type))
            .FirstOrDefault(-1);

    /// <summary>The fields that get no value from the properties which the constructor and the setters take.</summary>
    private IEnumerable<FieldInfo> Unset(MethodEffects? made, HashSet<int> arguments)
    {
        HashSet<FieldKey> set = [];
        foreach (var (place, field) in fields.Index())
        {
            var writer = arguments.Contains(place) ? made : field.Setter is { } setter ? state.EffectsOf(setter) : null;
            if (writer is not null)
            {
                set.UnionWith(field.Backing is { } backing ? [FieldKey.Of(backing)] : RoundTrip(field, writer));
            }
        }

        // What the only constructor works out from its parameters, and nothing changes later, is computed.
        var isOnly =
            state.Type.GetConstructors(HostMembers.Own).Count(other => !InstanceState.IsCopyConstructor(other)) == 1;
        bool IsDerived(FieldInfo field) => isOnly && field.IsInitOnly
            && made?.Writes.GetValueOrDefault(FieldKey.Of(field)) is { } written && field.FieldType switch
            {
                { IsGenericType: true } type when type.GetGenericTypeDefinition() == typeof(Lazy<>) => true,
                var type => written.IsInput && (type.IsValueType || type == typeof(string)),
            };
        return state.Fields.Where(field => field.IsPublic || !(set.Contains(FieldKey.Of(field)) || IsDerived(field)))
            .Where(state.IsData);
    }

    // The fields that a property's value is put in and read from: by assignment, or in a collection that one holds.
    private IEnumerable<FieldKey> RoundTrip(HostField property, MethodEffects writer) => Getter(property).Reads.Where(
        key => writer.Writes.GetValueOrDefault(key) is { IsInput: true }
            || (writer.Reads.Contains(key) && state.Find(key) is { IsInitOnly: true, FieldType.IsValueType: false }));

    private bool MayRead(HostField property, FieldInfo field) => property.Backing is { } backing
        ? FieldKey.Of(backing) == FieldKey.Of(field)
        : Getter(property) is var getter && (!getter.IsKnown || getter.Reads.Contains(FieldKey.Of(field)));

    private MethodEffects Getter(HostField field) => state.EffectsOf(((PropertyInfo)field.Member).GetMethod!);
}
