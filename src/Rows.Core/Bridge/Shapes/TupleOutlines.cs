using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>The outlines of .NET's tuples and pairs, whose constructors take their items in order.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class TupleOutlines
{
    private const int BeforeRest = 7;

    public static bool IsTuple(Type type) => type.IsGenericType && HostType.IsFramework(type)
        && (type.IsAssignableTo(typeof(ITuple)) || IsPair(type));

    /// <summary>A long tuple keeps its eighth and later items in <c>Rest</c>, unless the program names one.</summary>
    public static Outline Of(HostType host, ShapeView view)
    {
        var items = Items(host, [], isFlat: true).ToList();
        var isFlat = host.Names.Any(name => name is not null)
            || Enumerable.Range(BeforeRest, Math.Max(items.Count - BeforeRest, 0)).Any(i => view.Shows(Numbered(i)));
        items = isFlat ? items : [.. Items(host, [], isFlat: false)];
        var labels = items.Select((item, i) =>
            isFlat ? host.Names.ElementAtOrDefault(i) ?? Numbered(i) : item.Route[0].Name).ToList();
        return new([.. items.Select(item => item.Type)], shape =>
        {
            var fields = view.InRowOrder(
                items.Select((item, i) => new HostField(labels[i], item.Route, shape(item.Type))
                {
                    Rank = i,
                    IsStored = true,
                    Backing = item.Route is [FieldInfo own] ? own : null,
                }),
                field => field.Label);
            var places = Enumerable.Range(0, fields.Length).OrderBy(place => fields[place].Rank).ToImmutableArray();
            return new HostShape.Record(host.Type, fields, new(Construct(host.Type, places, isFlat), null))
            {
                IsWhole = true,
                IsCopied = fields.All(field => field.Backing is not null),
            };
        });
    }

    private static bool IsPair(Type type) => type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    private static string Numbered(int place) => "Item" + Literals.Integer(place + 1);

    private static IEnumerable<(ImmutableArray<MemberInfo> Route, HostType Type)> Items(
        HostType host, ImmutableArray<MemberInfo> route, bool isFlat) => host.Arguments.SelectMany((item, i) =>
    {
        var name = IsPair(host.Type) ? i == 0 ? nameof(KeyValuePair<,>.Key) : nameof(KeyValuePair<,>.Value)
            : i == BeforeRest ? "Rest"
            : Numbered(i);
        return host.Type.GetMember(name) is not [var member, ..] ? throw new Fault(BridgeErrors.CannotCross(host.Type))
            : isFlat && i == BeforeRest && IsTuple(item.Type) ? Items(item, route.Add(member), isFlat)
            : [(route.Add(member), item)];
    });

    private static Construction? Construct(Type type, ImmutableArray<int> places, bool isFlat) =>
        type.GetConstructor(type.GenericTypeArguments) is not { } constructor ? null
        : isFlat && places.Length > BeforeRest && type.GenericTypeArguments[^1] is var rest && IsTuple(rest)
            ? new(constructor, places[..BeforeRest], []) { Rest = Construct(rest, places[BeforeRest..], isFlat) }
            : new(constructor, places, []);
}
