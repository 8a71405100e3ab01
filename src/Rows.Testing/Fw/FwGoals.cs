using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using Room = Rows.Testing.Room<Rows.Syntax.FwType>;

namespace Rows.Testing;

/// <summary>
/// The types that terms are generated at. A goal is in normal form, so the generator compares goals as trees and owes
/// nothing to the checker. It is inhabited: a quantified variable comes with a witness, as in <c>∀a. a → T</c>.
/// </summary>
internal sealed class FwGoals(Choices choices, NameSupply names)
{
    public const string Same = "Same";
    public const string Box = "Box";

    /// <summary>The declarations that generated terms use.</summary>
    public static ImmutableArray<FwDecl> Declarations { get; } =
        [Alias(Same, Fun("a", Star, a => a)), Newtype(Box, [("a", Star)], TypeVar("a"))];

    /// <summary>The kinds that terms abstract over.</summary>
    public static ImmutableArray<FwKind> Kinds { get; } = [Star, Arrow(Star, Star), ListKind(Star)];

    /// <summary>The type of the value that comes with a variable: <c>a</c>, <c>a Int</c> or <c>Prod a</c>.</summary>
    public static FwType Witness(string variable, FwKind kind) => kind switch
    {
        FwKind.Arrow => TypeVar(variable).Apply(IntType),
        FwKind.List => Prod(TypeVar(variable)),
        _ => TypeVar(variable),
    };

    /// <summary>Puts one goal for another, wherever it stands as a goal.</summary>
    public static FwType Replace(FwType goal, FwType old, FwType fresh) => goal == old ? fresh : goal switch
    {
        FwType.Arrow(var from, var to) => Arrow(Replace(from, old, fresh), Replace(to, old, fresh)),
        FwType.Prod(FwType.List row) => Prod(Types(row.Items.Select(item => Replace(item, old, fresh)))),
        FwType.Sum(FwType.List row) => Sum(Types(row.Items.Select(item => Replace(item, old, fresh)))),
        FwType.App(FwType.Var("List" or "Option" or Box) head, var item) => head.Apply(Replace(item, old, fresh)),
        FwType.Forall forall => forall with { Body = Replace(forall.Body, old, fresh) },
        _ => goal,
    };

    /// <summary>A type whose values can be printed.</summary>
    public FwType Data(int depth) => choices.Pick(
        (3, () => IntType),
        (1, () => choices.OneOf(BoolType, StringType, FloatType)),
        (3 * depth, () => Prod(Types(choices.Many(0, 4, () => Data(depth - 1))))),
        (depth, () => Sum(Types(choices.Many(1, 3, () => Data(depth - 1))))),
        (depth, () => TypeVar(choices.OneOf("List", "Option", Box)).Apply(Data(depth - 1))));

    public FwType Any(Room room, int depth = 2) => choices.Pick(
        (4, () => Data(Math.Min(depth, 1))),
        (room.Variables.IsEmpty ? 0 : 3, () => choices.OneOf(room.Variables).Type),
        (depth, () => Arrow(Any(room, depth - 1), Any(room, depth - 1))),
        (depth / 2, () => Prod(Types(choices.Many(1, 2, () => Any(room, depth - 1))))),
        (depth / 2, () => Polymorphic(room, depth - 1)));

    /// <summary>The goal itself, or a goal inside it.</summary>
    public FwType PartOf(FwType goal)
    {
        ImmutableArray<FwType> parts = goal switch
        {
            FwType.Arrow(var from, var to) => [from, to],
            FwType.Prod(FwType.List row) => row.Items,
            FwType.Sum(FwType.List row) => row.Items,
            FwType.App(FwType.Var("List" or "Option" or Box), var item) => [item],
            _ => [],
        };
        return choices.Pick((1, () => goal), (parts.IsEmpty ? 0 : 2, () => PartOf(choices.OneOf(parts))));
    }

    /// <summary>A type that is equivalent to the goal, for an annotation.</summary>
    public FwType Written(FwType goal) => choices.Pick(
        (12, () => goal),
        (1, () => TypeVar(Same).Apply(goal)),
        (1, () => Redex(goal, PartOf(goal))),
        (goal is FwType.Prod(FwType.List) ? 3 : 0, () => Prod(WrittenRow(((FwType.Prod)goal).Items))),
        (goal is FwType.Sum(FwType.List) ? 3 : 0, () => Sum(WrittenRow(((FwType.Sum)goal).Items))));

    public FwType WrittenRow(FwType row) =>
        choices.OneIn(3) && FwFieldKind.Draw(choices) is var kind && row is FwType.List(var items, _)
            ? Map(kind.View, kind.Row(items))
            : row;

    private FwType Redex(FwType goal, FwType part)
    {
        var a = names.Fresh();
        return new FwType.Lam(a, Star, Replace(goal, part, TypeVar(a))).Apply(part);
    }

    private FwType.Forall Polymorphic(Room room, int depth)
    {
        var (a, kind) = (names.Fresh(), choices.OneOf(Kinds));
        var witness = Witness(a, kind);
        return new FwType.Forall(
            a,
            kind,
            choices.OneIn(2) ? Arrow(witness, Any(room.With(names.Fresh(), witness), depth)) : Any(room, depth));
    }
}
