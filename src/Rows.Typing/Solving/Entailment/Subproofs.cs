using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// Proves premises at once, for a rule that has others to fall back on. Each is put to a solver of its own, so one that
/// fails leaves no trace. Neither a premise nor the givens may have unknowns.
/// </summary>
/// <param name="goal">The goal that the premises are for.</param>
/// <param name="wanted">Its constraint, which no proof of a premise may need.</param>
/// <param name="via">The given by which the rule comes to the premises, if it lifts a row.</param>
internal sealed class Subproofs(Goal goal, Ty wanted, Evidence? via = null)
{
    private readonly Subproofs? _outer = goal.Solver.Purpose;
    private readonly Ty _wanted = wanted;
    private readonly Evidence? _via = via;
    private readonly List<Goal> _gainable = [];

    private IEnumerable<Subproofs> Path
    {
        get
        {
            for (var each = this; each is not null; each = each._outer)
            {
                yield return each;
            }
        }
    }

    /// <summary>A proof of the premise, or null.</summary>
    public Evidence? Prove(Ty premise, Scope? scope = null)
    {
        var (budget, path) = (goal.Solver.Budget, Path.ToList());
        budget.SolverStep(path.Count);

        // A lifting given is used once on a path, or Lift List ρ ≲ ρ would give goals without end. So would an instance
        // that lifts its own row, which the limit on instances ends.
        if (path.Exists(step => step._wanted.Equals(premise))
            || (_via is not null && path.Count(step => step._via == _via) > 1)
            || path.Count(step => step._wanted is Ty.App) > budget.Limits.InstanceDepth)
        {
            return null;
        }

        var inner = new Solver(goal.Solver.Setting) { Purpose = this };
        var proof = inner.Want(premise, scope ?? goal.Scope, goal.Origin);
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(() => inner.Run(Stage.Instance));
        }

        inner.Run(Stage.Instance);
        var left = inner.Agenda.Pending<Job>();
        if (inner.Failure is not null || !left.TrueForAll(job => job is Goal each && GainChoices.CanGainInd(each)))
        {
            return null;
        }

        inner.Store.DefaultAll();
        _gainable.AddRange(left.Cast<Goal>());
        return proof;
    }

    /// <summary>
    /// Keeps the premises' proofs. The <c>Ind</c> constraints that they leave become goals of this solver.
    /// </summary>
    public T Keep<T>(T proof)
        where T : Evidence
    {
        _gainable.ForEach(left => left.Discharge(goal.Premise(left.Zonked())));
        return proof;
    }
}
