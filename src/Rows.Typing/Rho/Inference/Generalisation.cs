using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Turns the unknowns of a body's type into variables, and the goals that are left into givens.</summary>
internal sealed class Generalisation(RhoInference inference, List<Goal> goals)
{
    private readonly List<Ty.Var> _variables = [];
    private readonly List<Evidence> _givens = new(goals.Count);

    // SchemeI, QualI, over what inference has left open
    public RhoTyped Of(RhoTyped body)
    {
        var counts = new Dictionary<string, int>();
        Quantify(body.Type, counts);
        foreach (var goal in goals)
        {
            Quantify(goal.Zonked(), counts);
        }

        if (_variables.Count == 0)
        {
            return body;
        }

        Assume();
        var type = Scheme.Close(_variables, _givens.ConvertAll(given => given.Conclusion), body.Type);
        return new RhoTyped.Introduce(type, Implicit.Of(_variables, _givens), body);
    }

    private static string Letters(Kind kind) => kind.Resolved switch
    {
        Kind.Row => "rs",
        Kind.Arrow => "fg",
        var basic when basic == Kind.Label => "lm",
        var basic when basic == Kind.Comm => "uv",
        _ => "abcde",
    };

    private static void AddSupers(Ty constraint, HashSet<Ty> implied)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AddSupers, constraint, implied);
        }
        else if (constraint is Ty.App { Function: TypeClass typeClass } app)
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

    private void Quantify(Ty type, Dictionary<string, int> counts)
    {
        foreach (var unknown in inference.Solver.Store.UnknownsIn(type))
        {
            if (unknown.Solution is null)
            {
                _variables.Add(new Ty.Var(NextName(Letters(unknown.Kind), counts), unknown.Kind, 0));
                unknown.Solution = _variables[^1];
            }
        }
    }

    private string NextName(string letters, Dictionary<string, int> counts)
    {
        while (true)
        {
            var (round, place) = Math.DivRem(counts.GetValueOrDefault(letters), letters.Length);
            counts[letters] = counts.GetValueOrDefault(letters) + 1;
            var name = letters[place] + (round == 0 ? "" : Literals.Integer(round));
            if (inference.TypeVariables[name] is null)
            {
                return name;
            }
        }
    }

    /// <summary>The context has no repeats, and no class that another has as a superclass.</summary>
    private void Assume()
    {
        var implied = new HashSet<Ty>();
        foreach (var goal in goals)
        {
            AddSupers(goal.Zonked(), implied);
        }

        var assumed = new Dictionary<Ty, Evidence>(goals.Count);
        foreach (var goal in goals)
        {
            if (!implied.Contains(goal.Constraint) && !assumed.ContainsKey(goal.Constraint))
            {
                _givens.Add(assumed[goal.Constraint] = Evidence.Assume(goal.Constraint));
            }
        }

        var scope = inference.Scope.Enter(_givens);
        foreach (var goal in goals)
        {
            goal.Hole.Fill(
                assumed.GetValueOrDefault(goal.Constraint) ?? scope.Facts(inference.Solver).Exactly(goal.Constraint)!);
        }
    }
}
