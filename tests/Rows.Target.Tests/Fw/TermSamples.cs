using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using Scope = System.Collections.Immutable.ImmutableDictionary<string, Rows.Syntax.FwType>;

namespace Rows.Target.Tests.Fw;

/// <summary>
/// Random well-typed terms that end, made from the type downward. Some raise errors, each with its own text.
/// </summary>
internal sealed class TermSamples(Random random)
{
    private int _errors;

    /// <summary>A type whose values can be printed.</summary>
    public FwType Data(int depth) => random.Next(depth-- <= 0 ? 2 : 6) switch
    {
        0 => IntType,
        1 => BoolType,
        2 => Prod(Types(Data(depth), Data(depth))),
        3 => Sum(Types(Data(depth), Data(depth))),
        4 => TypeVar("List").Apply(Data(depth)),
        _ => TypeVar("Option").Apply(Data(depth)),
    };

    public FwTerm Term(FwType type, int depth) => Term(type, depth, []);

    private FwType Any(int depth) => random.Next(depth-- <= 0 ? 1 : 5) switch
    {
        0 => Data(1),
        1 => new FwType.Forall("a", Star, Any(depth)),
        2 => Prod(Types(Any(depth), IntType)),
        _ => Any(depth - 1).To(Any(depth)),
    };

    private string Name() => random.GetItems(["x", "y", "z", "w"], 1)[0];

    private FwTerm Term(FwType type, int depth, Scope scope)
    {
        FwTerm Part(FwType of) => Term(of, depth - 1, scope);
        var (other, name) = (Any(2), Name());
        var variables =
            scope.Where(variable => variable.Value == type).Select(variable => variable.Key).Order().ToArray();
        var id = TypeLam("a", Star, a => Lam("v", a, v => v));
        return (depth <= 0 ? random.Next(2) : random.Next(18)) switch
        {
            0 or 2 when variables.Length > 0 => Var(variables[random.Next(variables.Length)]),
            3 or 4 => Part(other.To(type)).Apply(Part(other)),
            5 => Part(IntType.To(other.To(type))).Apply(Part(IntType), Part(other)),
            6 => Part(new FwType.Forall("a", Star, type)).Instantiate(other),
            7 => Part(Prod(Types(other, type))).Project(1),
            8 => Part(Sum(Types(other, IntType))).Case(Part(other.To(type)), Part(IntType.To(type))),
            9 or 10 => new FwTerm.Let(name, Part(other), Term(type, depth - 1, scope.SetItem(name, other))),
            11 => If(Part(BoolType), Part(type), Part(type)),
            12 => id.Instantiate(type).Apply(Part(type)),
            13 => Var("option").Instantiate(other, type).Apply(
                Part(type), Part(other.To(type)), Part(TypeVar("Option").Apply(other))),
            14 => Loop(type, Part(type.To(type)), Part(type)),
            15 when random.Next(6) == 0 => Var("error").Instantiate(type).Apply(Text($"error {_errors++}")),
            _ => Introduction(type, depth, scope),
        };
    }

    private FwTerm Loop(FwType type, FwTerm step, FwTerm start)
    {
        var signature = IntType.To(type.To(type));
        FwTerm Function(FwTerm self) => Lam("n", IntType, n => Lam("acc", type, acc =>
            If(Var("intEq").Apply(n, Int(0)), acc, self.Apply(Var("intSub").Apply(n, Int(1)), step.Apply(acc)))));
        return random.Next(2) == 0
            ? LetRec("go", signature, Function, go => go.Apply(Int(2), start))
            : LetRec(
                "d",
                Prod(Types(signature, type)),
                d => Tuple(Function(d.Project(0)), start),
                d => d.Project(0).Apply(Int(2), d.Project(1)));
    }

    private FwTerm Introduction(FwType type, int depth, Scope scope)
    {
        FwTerm Part(FwType of) => Term(of, depth - 1, scope);
        var (name, coin) = (Name(), random.Next(2));
        return type switch
        {
            FwType.Var("Int") when depth > 0 => Var(coin == 0 ? "intAdd" : "intSub").Apply(Part(IntType), Part(IntType)),
            FwType.Var("Int") => Int(random.Next(100)),
            FwType.Var("Bool") => Bool(coin == 0),
            FwType.Arrow(FwType.Var("Int"), FwType.Var("Int")) when coin == 0 => Var("intSub").Apply(Part(IntType)),
            FwType.Arrow(var from, var to) => new FwTerm.Lam(name, from, Term(to, depth - 1, scope.SetItem(name, from))),
            FwType.Forall(var a, var kind, var body) => new FwTerm.TypeLam(a, kind, Part(body)),
            FwType.Prod(FwType.List list) => Tuple(list.Items.Select(Part)),
            FwType.Sum(FwType.List list) => Inject(coin, list, Part(list.Items[coin])),
            FwType.App(FwType.Var("List"), var item) when depth > 0 =>
                Var("cons").Instantiate(item).Apply(Part(item), Part(type)),
            FwType.App(FwType.Var("List"), var item) => List(item, Enumerable.Range(0, coin * 2).Select(_ => Part(item))),
            FwType.App(_, var item) =>
                coin == 0 ? Var("None").Instantiate(item) : Var("Some").Instantiate(item).Apply(Part(item)),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };
    }
}
