using Assignment = System.Collections.Immutable.ImmutableDictionary<string, int>;

namespace Rows.Reversible.Tests.Model;

/// <summary>
/// The meaning of a term on finite types, by brute force: a Boolean vector, which for a function is a matrix. It uses
/// the library's trees and nothing else of it.
/// </summary>
internal static class MatrixModel
{
    public static bool[] Vector(TypedTerm term) => Vector(term, []);

    public static Matrix Matrix(TypedTerm function) => Matrix(function, []);

    private static Matrix Matrix(TypedTerm function, Assignment values)
    {
        var (from, to) = (Space.Function)function.Type;
        return new Matrix(from.Count, to.Count, Vector(function, values));
    }

    private static bool[] Vector(TypedTerm term, Assignment values) => (term.Term, term.Parts) switch
    {
        (ReversibleTerm.Var(var name), []) => [.. term.Type.Values.Select(value => value == values[name])],
        (ReversibleTerm.Var or ReversibleTerm.Fold, [var body]) => Vector(body, values),
        (ReversibleTerm.Unit, _) => [true],
        (ReversibleTerm.Empty, _) => new bool[term.Type.Count],
        (ReversibleTerm.Inl, [var body]) => [.. Vector(body, values), .. new bool[term.Type.Count - body.Type.Count]],
        (ReversibleTerm.Inr, [var body]) => [.. new bool[term.Type.Count - body.Type.Count], .. Vector(body, values)],
        (ReversibleTerm.Pair, [var left, var right]) => Tensor(left, right, values),
        (ReversibleTerm.Case, [var from, var to]) =>
            Sum(term.Type, Assignments(term.Binds, values).Select(each => Tensor(from, to, each))),
        (ReversibleTerm.Choice, var both) => Sum(term.Type, both.Select(each => Vector(each, values))),
        (ReversibleTerm.Compose, [var first, var second]) => (Matrix(first, values) * Matrix(second, values)).Cells,
        (ReversibleTerm.Dagger, [var body]) => Matrix(body, values).Transposed.Cells,
        (ReversibleTerm.Id, _) => Model.Matrix.Identity(((Space.Function)term.Type).From.Count).Cells,
        (ReversibleTerm.Trace, [var body]) => Trace(Matrix(body, values), ((Space.Function)term.Type).From.Count).Cells,
        _ => throw new InvalidOperationException($"No meaning for {term.Term}."),
    };

    // With f in blocks by U + A and U + B, the trace is f_AB + f_AU · f_UU* · f_UB.
    private static Matrix Trace(Matrix f, int inputs)
    {
        var u = f.Rows - inputs;
        return f.Block(u.., u..) + (f.Block(u.., ..u) * f.Block(..u, ..u).Star * f.Block(..u, u..));
    }

    private static bool[] Tensor(TypedTerm left, TypedTerm right, Assignment values)
    {
        var second = Vector(right, values);
        return [.. Vector(left, values).SelectMany(_ => second, (x, y) => x && y)];
    }

    private static bool[] Sum(Space type, IEnumerable<bool[]> vectors) =>
        vectors.Aggregate(new bool[type.Count], (sum, next) => [.. sum.Zip(next, (x, y) => x || y)]);

    private static IEnumerable<Assignment> Assignments(ImmutableArray<Variable> variables, Assignment outer) =>
        variables.Aggregate<Variable, IEnumerable<Assignment>>(
            [outer],
            (all, next) => all.SelectMany(_ => next.Type.Values, (each, value) => each.SetItem(next.Name, value)));
}
