using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>Turns the unknowns of a body's type into variables, and the goals that are left into givens.</summary>
internal sealed class Generalisation(RhoInference inference, List<Goal> goals)
{
    private static readonly string[][] Alphabets =
        [["r", "s"], ["f", "g"], ["l", "m"], ["u", "v"], ["a", "b", "c", "d", "e"]];

    // SchemeI, QualI, over what inference has left open
    public RhoTyped Of(RhoTerm term, RhoTyped body)
    {
        var unknowns = body.Type.Metas();
        foreach (var goal in goals)
        {
            goal.Zonked().ZonkedMetas(unknowns);
        }

        if (unknowns.Count == 0)
        {
            return body;
        }

        // Goals are merged while they are still zonked: once their unknowns are variables, each would be rebuilt.
        var context = new InferredContext(inference.Solver, goals);
        var variables = Quantify(unknowns);
        var givens = context.Reduce();
        CheckGrowth(givens.Count, term);
        var type = Scheme.Close(variables, givens.ConvertAll(given => given.Conclusion), body.Type);
        return new RhoTyped.Introduce(type, Implicit.Of(variables, givens), body);
    }

    // What the term itself asks for, or one callee passes on, cannot make contexts grow exponentially.
    private void CheckGrowth(int size, RhoTerm term)
    {
        var budget = inference.Session.Budget;
        if (size > budget.Limits.ContextGrowth)
        {
            var largestCallee = goals.Max(goal => goal.Origin.Need + 1 ?? 0);
            budget.CheckContextGrowth(size - largestCallee - Descendants.Of(term).Count());
        }
    }

    private static int AlphabetOf(Kind kind) => kind.Resolved switch
    {
        Kind.Row => 0,
        Kind.Arrow => 1,
        var basic when basic == Kind.Label => 2,
        var basic when basic == Kind.Comm => 3,
        _ => 4,
    };

    private List<Ty.Var> Quantify(List<Ty.Meta> unknowns)
    {
        // A commutativity that was widened goes last, so that it takes no other variable's place for an @ argument.
        var store = inference.Solver.Store;
        if (unknowns.Exists(unknown => store[unknown].IsWidened))
        {
            unknowns = [.. unknowns.OrderBy(unknown => store[unknown].IsWidened)];
        }

        List<Ty.Var> variables = [];
        Span<int> counts = stackalloc int[Alphabets.Length];
        foreach (var unknown in unknowns)
        {
            if (unknown.Solution is null)
            {
                var alphabet = AlphabetOf(unknown.Kind);
                variables.Add(new Ty.Var(NextName(Alphabets[alphabet], ref counts[alphabet]), unknown.Kind, 0));
                unknown.Solution = variables[^1];
            }
        }

        return variables;
    }

    private string NextName(string[] letters, ref int count)
    {
        while (true)
        {
            var (round, place) = Math.DivRem(count++, letters.Length);
            var name = round == 0 ? letters[place] : letters[place] + Literals.Integer(round);
            if (inference.TypeVariables[name] is null)
            {
                return name;
            }
        }
    }
}
