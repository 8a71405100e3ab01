using Rows.Syntax;

namespace Rows.Compiling;

/// <summary>
/// Finds the functions that are loops. It relies on a residue giving each variable a name of its own.
/// </summary>
internal sealed class TailCalls
{
    private readonly Dictionary<FwTerm.LetRec, bool> _loops = new(ReferenceEqualityComparer.Instance);

    public static bool Mentions(FwTerm term, string name) => term.Free.Contains(new Variable(Namespace.Term, name));

    /// <summary>
    /// Whether every call of the function gives the value of the whole <c>letrec</c>, and so can be a jump.
    /// </summary>
    public bool IsLoop(FwTerm.LetRec let)
    {
        if (!_loops.TryGetValue(let, out var isLoop))
        {
            _loops[let] = isLoop = OnlyInTail(let.Name, let.Body)
                && OnlyInTail(let.Name, Spine.Lambdas(let.Value).Body);
        }

        return isLoop;
    }

    private bool OnlyInTail(string name, FwTerm term)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(OnlyInTail, name, term);
        }

        return !Mentions(term, name) || term switch
        {
            FwTerm.Let let => !Mentions(let.Value, name) && OnlyInTail(name, let.Body),
            FwTerm.LetRec let => OnlyInTail(name, let.Body)
                && (!Mentions(let.Value, name) || (IsLoop(let) && OnlyInTail(name, Spine.Lambdas(let.Value).Body))),
            FwTerm.If(_, var then, var otherwise) => OnlyInTail(name, then) && OnlyInTail(name, otherwise),
            FwTerm.Case choice => choice.Branches.All(branch => OnlyInTail(name, ((FwTerm.Lam)branch).Body)),
            _ => Spine.Of(term) is var call && call is { Name: "option", Arguments: [_, FwTerm.Lam some, _] }
                ? OnlyInTail(name, some.Body)
                : call.Name == name,
        };
    }
}
