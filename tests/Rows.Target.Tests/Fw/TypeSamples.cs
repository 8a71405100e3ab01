using Rows.Syntax;
using static Rows.Syntax.FwBuilder;

namespace Rows.Target.Tests.Fw;

/// <summary>Random well-kinded types, full of redexes and of variables that hide each other.</summary>
internal sealed class TypeSamples(Random random)
{
    private static readonly FwKind[] Kinds = [Star, Star, Star.To(Star), ListKind(Star), ListKind(Star.To(Star))];

    private static readonly ImmutableDictionary<string, FwKind> Free = ImmutableDictionary.CreateRange<string, FwKind>([
        new("a", Star),
        new("f", Star.To(Star)),
        new("r", ListKind(Star)),
        new("s", ListKind(Star.To(Star))),
        new("h", Star.To(Star).To(Star))]);

    public static FwContext Context { get; } =
        Free.Aggregate(FwContext.Empty, (context, variable) => context.WithTypeVariable(variable.Key, variable.Value));

    public FwKind Kind() => Kinds[random.Next(Kinds.Length)];

    public FwType Type(FwKind kind, int depth) => Type(kind, depth, Free);

    private FwType Type(FwKind kind, int depth, ImmutableDictionary<string, FwKind> scope)
    {
        FwType Part(FwKind of) => Type(of, depth - 1, scope);
        var (other, name) = (Kind(), random.GetItems(["a", "b", "f"], 1)[0]);
        var variables =
            scope.Where(variable => variable.Value == kind).Select(variable => variable.Key).Order().ToArray();
        var choice = depth <= 0 ? 0 : random.Next(depth >= 3 ? 2 : 0, 8);
        return (kind, choice) switch
        {
            (_, <= 1) when variables.Length > 0 => TypeVar(variables[random.Next(variables.Length)]),
            (_, 2) => Part(other.To(kind)).Apply(Part(other)),
            (FwKind.Arrow(var from, var to), _) =>
                new FwType.Lam(name, from, Type(to, depth - 1, scope.SetItem(name, from))),
            (FwKind.List(var item), <= 4) => Types(item, Enumerable.Range(0, random.Next(3)).Select(_ => Part(item))),
            (FwKind.List(var item), 5) => Map(Part(Star.To(item)), Part(ListKind(Star))),
            (FwKind.List(var item), _) => Map(Part(item.To(item)), Part(kind)),
            (_, <= 1) => IntType,
            (_, 3) => Part(Star).To(Part(Star)),
            (_, 4) => new FwType.Forall(name, other, Type(Star, depth - 1, scope.SetItem(name, other))),
            (_, 5) => Sum(Part(ListKind(Star))),
            _ => Prod(Part(ListKind(Star))),
        };
    }
}
