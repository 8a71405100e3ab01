using System.Runtime.InteropServices;
using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Turns the unknowns of a body's type into variables, and the goals that are left into givens.</summary>
internal sealed class Generalisation(RhoInference inference, List<Goal> goals)
{
    private static readonly string[][] Alphabets =
        [["r", "s"], ["f", "g"], ["l", "m"], ["u", "v"], ["a", "b", "c", "d", "e"]];

    // SchemeI, QualI, over what inference has left open
    public RhoTyped Of(RhoTyped body)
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

        // The goals are compared while they are still zonked: once their unknowns are variables, each would be rebuilt.
        var givens = Assume();
        var variables = Quantify(unknowns);
        ProveSupers(givens);
        var type = Scheme.Close(variables, givens.ConvertAll(given => given.Conclusion), body.Type);
        return new RhoTyped.Introduce(type, Implicit.Of(variables, givens), body);
    }

    private static int AlphabetOf(Kind kind) => kind.Resolved switch
    {
        Kind.Row => 0,
        Kind.Arrow => 1,
        var basic when basic == Kind.Label => 2,
        var basic when basic == Kind.Comm => 3,
        _ => 4,
    };

    private static void AddSupers(Ty constraint, HashSet<Ty> implied)
    {
        if (constraint is not Ty.App { Function: TypeClass typeClass } app)
        {
            return;
        }

        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AddSupers, constraint, implied);
        }
        else
        {
            foreach (var super in typeClass.Supers)
            {
                if (super.Instantiate(app.Argument) is var instance && implied.Add(instance))
                {
                    AddSupers(instance, implied);
                }
            }
        }
    }

    /// <summary>The context has no repeats, and no class that another has as a superclass.</summary>
    private List<Evidence> Assume()
    {
        var implied = new HashSet<Ty>();
        foreach (var goal in goals)
        {
            AddSupers(goal.Constraint, implied);
        }

        var (givens, assumed) = (new List<Evidence>(goals.Count), new Dictionary<Ty, Evidence>(goals.Count));
        foreach (var goal in goals)
        {
            if (goal.Constraint is var constraint && !implied.Contains(constraint))
            {
                ref var given = ref CollectionsMarshal.GetValueRefOrAddDefault(assumed, constraint, out var isRepeat);
                if (!isRepeat)
                {
                    givens.Add(given = Evidence.Assume(constraint));
                }

                goal.Hole.Fill(given!);
            }
        }

        return givens;
    }

    private void ProveSupers(List<Evidence> givens)
    {
        Facts? facts = null;
        foreach (var goal in goals)
        {
            if (goal.Hole.Premises.Length == 0)
            {
                facts ??= inference.Scope.Enter(givens).Facts(inference.Solver);
                goal.Hole.Fill(facts.Exactly(goal.Zonked())!);
            }
        }
    }

    private List<Ty.Var> Quantify(List<Ty.Meta> unknowns)
    {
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
