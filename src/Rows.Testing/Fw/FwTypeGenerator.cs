using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using Room = Rows.Testing.Room<Rows.Syntax.FwKind>;

namespace Rows.Testing;

/// <summary>Draws kinds, and types of a given kind that are full of redexes.</summary>
internal sealed class FwTypeGenerator(Choices choices)
{
    private static readonly FwKind Row = ListKind(Star);

    /// <summary>The type variables that a generated type may mention. Binders reuse the names.</summary>
    public static ImmutableArray<(string Name, FwKind Type)> Free { get; } =
    [
        ("p", Star), ("f", Arrow(Star, Star)), ("r", Row), ("s", ListKind(Arrow(Star, Star))),
        ("h", Arrow(Arrow(Star, Star), Star)),
    ];

    public FwKind Kind(int depth) => choices.Pick(
        (3, () => Star),
        (depth, () => ListKind(Kind(depth - 1))),
        (depth, () => Arrow(Kind(depth - 1), Kind(depth - 1))));

    public FwType Type(FwKind kind) =>
        Type(kind, new Room([.. Free, (FwGoals.Same, Arrow(Star, Star))], 2 + (Math.Min(choices.Size, 500) / 5)));

    private FwType Type(FwKind kind, Room room)
    {
        var variables = room.Named(kind);
        return choices.Pick(
            (variables.Length == 0 ? 0 : room.Fuel > 1 ? 1 : 8, () => TypeVar(choices.OneOf(variables))),
            (4, () => Introduction(kind, room)),
            (room.Weight(3), () => Application(kind, room.Split(2))),
            (room.Weight(5, kind is FwKind.List), () => Mapping(((FwKind.List)kind).Element, room.Split(2))),
            (room.Weight(1, kind is FwKind.Arrow), () => EtaExpansion((FwKind.Arrow)kind, room.Split(1))));
    }

    private FwType Introduction(FwKind kind, Room room) => kind switch
    {
        FwKind.Arrow(var from, var to) => Bind(name => new FwType.Lam(name, from, Type(to, room.With(name, from)))),
        FwKind.List(var item) => Literal(item, room),
        _ => choices.Pick(
            (1, () => choices.OneOf(IntType, BoolType)),
            (room.Weight(2), () => Arrow(Type(Star, room.Split(2)), Type(Star, room.Split(2)))),
            (room.Weight(2), () => Quantified(Kind(2), room.Split(1))),
            (room.Weight(2), () => Prod(Type(Row, room.Split(1)))),
            (room.Weight(2), () => Sum(Type(Row, room.Split(1))))),
    };

    private FwType Literal(FwKind item, Room room)
    {
        var items = choices.Many(0, Math.Min(3, room.Fuel), () => Type(item, room.Split(2)));
        return choices.OneIn(4) ? Types(item, items) : FwEvidence.Row(item, items);
    }

    private FwType Quantified(FwKind kind, Room room) =>
        Bind(name => new FwType.Forall(name, kind, Type(Star, room.With(name, kind))));

    private FwType Application(FwKind kind, Room room)
    {
        var from = Kind(2);
        return Type(Arrow(from, kind), room).Apply(Type(from, room));
    }

    private FwType Mapping(FwKind item, Room room)
    {
        var from = choices.OneIn(2) ? Kind(1) : item;
        return Map(Type(Arrow(from, item), room), Type(ListKind(from), room));
    }

    private FwType.Lam EtaExpansion(FwKind.Arrow kind, Room room)
    {
        var function = Type(kind, room);
        var parameter = FwEvidence.Fresh("a", function);
        return new FwType.Lam(parameter.Name, kind.Domain, function.Apply(parameter));
    }

    private FwType Bind(Func<string, FwType> binder) => binder(choices.OneOf("a", "p", "f", "a1"));
}
