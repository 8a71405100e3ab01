using Rows.Syntax;

namespace Rows.Testing;

/// <summary>
/// The trees and names that the substitution lemmas speak of. X differs from Y, and is not free in L.
/// </summary>
internal sealed record SubstitutionCase<TSort, TPart>(TSort M, string X, TPart N, string Y, TPart L)
    where TSort : Node<TSort>
    where TPart : Node<TPart>
{
    public static SubstitutionCase<TSort, TPart> Draw(Node tree, Func<string, TPart> variable, Choices choices)
    {
        var space = variable("x").Namespace;
        var all = Subtrees.Of<TSort>(tree);
        var open = all.FindAll(part => !part.Free.In(space).IsEmpty);
        var candidates = open.Count > 0 ? open : all;

        // Of two subtrees the larger, since most subtrees are leaves, which have no binder to pass.
        var m = new[] { choices.OneOf(candidates), choices.OneOf(candidates) }.MaxBy(part => part.Summary.Size)!;
        string[] bound = [.. Subtrees.Of<Node>(m).SelectMany(node => Visitor.PartsOf(node))
            .Where(part => part.Kind == PartKind.Bind && part.Variable.Namespace == space && part.Text != "_")
            .Select(part => part.Text!)];
        string[] free = [.. m.Free.In(space).DefaultIfEmpty("x")];
        TPart[] parts = [.. Subtrees.Of<TPart>(tree), .. free.Select(variable)];
        TPart Replacement() =>
            bound.Length > 0 && choices.OneIn(2) ? variable(choices.OneOf(bound)) : choices.OneOf(parts);

        var (x, n, l) = (choices.OneOf(free), Replacement(), Replacement());
        var y = choices.OneOf([.. free.Concat(n.FreeVariables()).Append(x + "1").Where(name => name != x)]);
        return new(m, x, n, y, l.FreeVariables().Contains(x) ? variable(y) : l);
    }

    public void Check(Func<string, TPart> variable, Func<TSort, string, TPart, TSort> substitute)
    {
        var x = new Variable(N.Namespace, X);
        var once = substitute(M, X, N);
        foreach (var space in Enum.GetValues<Namespace>())
        {
            var kept = space == x.Namespace ? M.Free.In(space).Remove(X) : M.Free.In(space);
            var expected = M.Free.Contains(x) ? kept.Union(N.Free.In(space)) : kept;
            Claim.That(expected.SetEquals(once.Free.In(space)), () => $"fv(M[x := N]) ≠ fv(M) − x ∪ fv(N): {once}");
        }

        var z = Substitution.Fresh("z", name => M.Free.Contains(x with { Name = name }));
        Claim.Equal(M, substitute(M, z, N), "M[z := N] ≠ M, for a fresh z");
        Alike(M, substitute(M, X, variable(X)), "M[x := x] ≠ M");
        Alike(once, substitute(substitute(M, X, variable(z)), z, N), "M[x := z][z := N] ≠ M[x := N], for a fresh z");
        var inner = (TPart)Substitution.Apply(N, x with { Name = Y }, L);
        Alike(
            substitute(once, Y, L),
            substitute(substitute(M, Y, L), X, inner),
            "M[x := N][y := L] ≠ M[y := L][x := N[y := L]]");
    }

    public override string ToString() => $"M = {M}\nx = {X}\nN = {N}\ny = {Y}\nL = {L}";

    private static void Alike(TSort left, TSort right, string otherwise) =>
        Claim.That(left.AlphaEquals(right), () => $"{otherwise}:\n{left}\n{right}");
}
