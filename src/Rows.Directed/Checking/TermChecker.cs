namespace Rows.Directed;

/// <summary>
/// Checks a proof term by refining its goal until none is left. Checking writes out no inner sequent. Elaborating
/// does, and then has the kernel apply each rule, so that the two must agree at every step.
/// </summary>
internal sealed class TermChecker(DirectedContext context, Budget budget)
{
    public void Check(Goal goal, DirectedSequent sequent, DirectedTerm term)
    {
        new Linearity(budget).Check(sequent, term);
        Refine(goal, term, kernel: null);
    }

    /// <summary>The proof of a term that has been checked.</summary>
    public Proof Elaborate(DirectedSequent sequent, DirectedTerm term)
    {
        var kernel = new Kernel(context, budget);
        var steps = Refine(new Formation(context, budget).Sequent(sequent), term, kernel);

        // Steps come back in reverse, so the proofs of a rule's premises are on top, the first uppermost.
        Stack<Proof> proofs = [];
        foreach (var (phrase, stated, refinement) in steps)
        {
            proofs.Push(refinement is null
                ? new CallElaborator(context, kernel, budget).Prove((DirectedTerm.Call)phrase, stated)
                : kernel.Restate(kernel.Apply(refinement.Justify(proofs.Pop), phrase.Span), stated));
        }

        return kernel.Restate(proofs.Pop(), sequent);
    }

    // The steps are kept only if there is a kernel to apply them. A call is no one rule, so has no refinement.
    private Stack<(DirectedTerm Term, DirectedSequent Stated, Refinement? Refinement)> Refine(
        Goal root, DirectedTerm whole, Kernel? kernel)
    {
        var rules = new Refiner(context, budget, justifies: kernel is not null);
        Stack<(DirectedTerm, DirectedSequent, Refinement?)> steps = [];
        var pending = new Stack<(Goal Goal, DirectedTerm Term)>([(root, whole)]);
        while (pending.TryPop(out var next))
        {
            budget.SolverStep();
            var stated = kernel?.Keep(next.Goal.Read());
            Refinement? refinement = null;
            if (next.Term is DirectedTerm.Call call)
            {
                new CallChecker(context, budget).Check(call, stated ?? next.Goal.Read());
            }
            else
            {
                refinement = rules.Refine(next.Goal, next.Term);
                foreach (var premise in Enumerable.Reverse(refinement.Premises))
                {
                    pending.Push(premise);
                }
            }

            if (stated is not null)
            {
                steps.Push((next.Term, stated, refinement));
            }
        }

        return steps;
    }
}
