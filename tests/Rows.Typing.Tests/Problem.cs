using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Tests;

/// <summary>A solver with no checker around it, and a short way to put goals to it.</summary>
internal sealed class Problem(IRowTheory? theory = null)
{
    public static Ty Int => BaseTypes.Int;

    public static Ty Bool => BaseTypes.Bool;

    public Solver Solver { get; } = new(new RhoSession(
        RhoEnvironment.Bare,
        new CheckedTheory(theory ?? RowTheory.Simple),
        new Budget(Limits.Default, default)).Setting);

    public Scope Scope { get; private set; } = Scope.Empty;

    public static Ty.Row Row(params (string Label, Ty Type)[] fields) => Ty.Row.Of(
        Kind.Star,
        Array.ConvertAll(fields, field => new Ty.Label(field.Label, field.Label, default)),
        Array.ConvertAll(fields, field => field.Type));

    public static Ty.Var Rigid(string name) => new(name, Kind.StarRow, 1);

    public static Ty Record(Ty row) => new Ty.Data(Shape.Pi, [Orders.C, row]);

    public static Ty Contain(Ty part, Ty whole) => new Ty.Contain(Orders.C, part, whole);

    public static Ty Concat(Ty left, Ty right, Ty whole) => new Ty.Concat(Orders.C, left, right, whole);

    public static string Show(Ty type) => RhoQuoter.Brief(type.Zonk(), AliasTable.Empty);

    public Ty.Meta UnknownRow(int? level = null) => Solver.Store.Fresh(Kind.StarRow, level ?? Scope.Level);

    public Ty.Meta UnknownType() => Solver.Store.Fresh(Kind.Star, Scope.Level);

    public void Assume(params Ty[] givens) => Scope = Scope.Enter(Array.ConvertAll(givens, Evidence.Assume));

    /// <summary>Takes only the steps that every solution agrees with, and gives the failure if there is one.</summary>
    public Failure? Improve(params Ty[] goals)
    {
        Array.ForEach(goals, goal => Solver.Want(goal, Scope, default));
        Solver.Run(Stage.Propagation);
        return Solver.Failure;
    }

    /// <summary>The constraints that a type would be generalised with.</summary>
    public List<string> Conclude(Ty? type, int level = 0) =>
        new Conclusion(Solver, level).Reach(type)!.ConvertAll(goal => Show(goal.Constraint));
}
