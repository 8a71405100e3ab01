using Rows.Syntax;
using static Rows.Syntax.IxBuilder;
using Room = Rows.Testing.Room<Rows.Syntax.IxTerm>;

namespace Rows.Testing;

/// <summary>
/// The types that terms are generated at: inhabited, in <c>*</c>, and of a few shapes that the generator reads as
/// trees, so that it owes nothing to the checker. A type variable comes with a witness, as in <c>(a : *) → a → T</c>.
/// </summary>
internal sealed class IxGoals(Choices choices, NameSupply names, Func<IxTerm, Room, IxTerm> term)
{
    public const string Unused = "_";

    /// <summary>The motive of an eliminator whose result does not depend on the subject.</summary>
    public static IxTerm Constant(IxTerm result) => new IxTerm.Lam(Unused, null, result);

    /// <summary>The fields of a <see cref="Table"/>.</summary>
    public static ImmutableArray<IxTerm> Fields(IxTerm table) =>
        table is IxTerm.ElimIx(_, var first, IxTerm.Lam rest, _) ? [first, .. Fields(rest.Body)] : [];

    /// <summary>Puts one goal for another, outside the dependent parts.</summary>
    public static IxTerm Replace(IxTerm goal, IxTerm old, IxTerm fresh) => goal == old ? fresh : goal switch
    {
        IxTerm.Sum(var left, var right) => Sum(Replace(left, old, fresh), Replace(right, old, fresh)),
        IxTerm.Pi(Unused, var from, var to) => Arrow(Replace(from, old, fresh), Replace(to, old, fresh)),
        IxTerm.Sigma(Unused, var left, var right) => Product(Replace(left, old, fresh), Replace(right, old, fresh)),
        _ => goal,
    };

    /// <summary>The type that is each field at its index.</summary>
    public IxTerm Table(ImmutableArray<IxTerm> fields, IxTerm index)
    {
        var j = names.Fresh();
        return fields.IsEmpty
            ? ElimEmpty(Star, index)
            : ElimIx(Constant(Star), fields[0], new IxTerm.Lam(j, null, Table(fields[1..], Var(j))), index);
    }

    /// <summary><c>(i : Ix n) → table i</c>, as Rω translates a record.</summary>
    public IxTerm Record(ImmutableArray<IxTerm> fields) =>
        Pi(names.Fresh(), Ix(Numeral(fields.Length)), i => Table(fields, i));

    /// <summary><c>(i : Ix n) × table i</c>, as Rω translates a variant.</summary>
    public IxTerm Variant(ImmutableArray<IxTerm> cases) =>
        Sigma(names.Fresh(), Ix(Numeral(cases.Length)), i => Table(cases, i));

    /// <summary>A type whose closed values hold no function.</summary>
    public IxTerm Data(int depth) => choices.Pick(
        (3, () => Nat),
        (2, () => Ix(Numeral(choices.Between(1, 4)))),
        (1, () => Top),
        (2 * depth, () => Product(Data(depth - 1), Data(depth - 1))),
        (depth, () => Sum(Data(depth - 1), Data(depth - 1))),
        (depth, () => Variant(choices.Many(1, 3, () => Data(depth - 1)))),
        (Math.Min(depth, 1), () => Sigma(names.Fresh(), Nat, n => Ix(Suc(n)))));

    public IxTerm Any(Room room, int depth = 2) => choices.Pick(
        (4, () => Data(Math.Min(depth, 1))),
        (room.Variables.IsEmpty ? 0 : 3, () => choices.OneOf(room.Variables).Type),
        (room.Named(Nat).Length == 0 ? 0 : 2, () => Ix(Suc(Var(choices.OneOf(room.Named(Nat)))))),
        (2 * depth, () => Arrow(Any(room, depth - 1), Any(room, depth - 1))),
        (depth / 2, () => Product(Any(room, depth - 1), Any(room, depth - 1))),
        (depth / 2, () => Record(choices.Many(1, 3, () => Any(room, depth - 1)))),
        (depth / 2, () => Polymorphic(room, depth - 1)),
        (depth / 2, () => OverNumbers(room, depth - 1)),
        (Math.Min(depth, 1), () => Equation(room)));

    /// <summary>An equation whose sides are convertible.</summary>
    public IxTerm Equation(Room room)
    {
        var (type, x) = (Any(room, 0), names.Fresh());
        var side = term(type, room with { Fuel = Math.Min(room.Fuel, 2) }).As(type);
        return Eq(side, choices.Pick(
            (1, () => side),
            (1, () => new IxTerm.Lam(x, type, Var(x)).Apply(side)),
            (type is IxTerm.Sigma ? 4 : 0, () => Pair(side.Fst(), side.Snd()).As(type)),
            (type is IxTerm.Pi ? 4 : 0, () => new IxTerm.Lam(x, null, side.Apply(Var(x))).As(type))));
    }

    /// <summary>The goal itself, or a goal inside it.</summary>
    public IxTerm PartOf(IxTerm goal)
    {
        ImmutableArray<IxTerm> parts = goal switch
        {
            IxTerm.Sum(var left, var right) => [left, right],
            IxTerm.Pi(Unused, var from, var to) => [from, to],
            IxTerm.Sigma(Unused, var left, var right) => [left, right],
            _ => [],
        };
        return choices.Pick((1, () => goal), (parts.IsEmpty ? 0 : 2, () => PartOf(choices.OneOf(parts))));
    }

    /// <summary>A type that is convertible with the goal, for an annotation.</summary>
    public IxTerm Written(IxTerm goal)
    {
        var a = names.Fresh();
        IxTerm Abstracted(Func<IxTerm, IxTerm, IxTerm> bind)
        {
            var part = PartOf(goal);
            return bind(part, Replace(goal, part, Var(a)));
        }

        return choices.Pick(
            (12, () => goal),
            (1, () => Abstracted((part, body) => new IxTerm.Lam(a, Star, body).Apply(part))),
            (1, () => Abstracted((part, body) => new IxTerm.Let(a, null, part, body))),
            (1, () => ElimNat(Constant(Star), Top, Constant(Constant(goal)), Numeral(1))));
    }

    private IxTerm.Pi Polymorphic(Room room, int depth)
    {
        var (a, witness) = (names.Fresh(), names.Fresh());
        return new IxTerm.Pi(a, Star, new IxTerm.Pi(witness, Var(a), Any(room.With(witness, Var(a)), depth)));
    }

    private IxTerm.Pi OverNumbers(Room room, int depth)
    {
        var n = names.Fresh();
        return new IxTerm.Pi(n, Nat, Any(room.With(n, Nat), depth));
    }
}
