using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// Turns the goals that generalisation leaves into a context that people can read. It has no repeats, nothing that
/// follows from the rest, and one containment for the fields of each row. Each goal is given its proof from that
/// context.
/// </summary>
internal sealed class InferredContext
{
    private readonly Solver _solver;

    // Each distinct constraint, as a hole that is to be assumed unless a proof is found for it.
    private readonly List<Evidence> _holes = [];

    public InferredContext(Solver solver, List<Goal> goals)
    {
        _solver = solver;
        var distinct = goals.Count > 1 ? new Dictionary<Ty, Evidence>(goals.Count) : null;
        foreach (var goal in goals)
        {
            var constraint = goal.Zonked();
            if (distinct?.GetValueOrDefault(constraint) is not { } hole)
            {
                _holes.Add(hole = new Evidence(Rule.Wanted, constraint));
                distinct?.Add(constraint, hole);
            }

            goal.Hole.Fill(hole);
        }
    }

    private IEnumerable<Evidence> Open => _holes.Where(hole => hole.Premises.Length == 0);

    /// <summary>The givens. Ask once the goals' unknowns are variables.</summary>
    public List<Evidence> Reduce()
    {
        if (_holes.Count > 1)
        {
            DropImplied();
            new FieldContainments(_solver, _holes).Merge();
        }

        List<Evidence> givens = [];
        foreach (var hole in _holes)
        {
            if (hole.Premises.Length == 0)
            {
                givens.Add(Evidence.Assume(hole.Conclusion));
                hole.Fill(givens[^1]);
            }
        }

        return givens;
    }

    private static bool IsOpenContainment(Ty constraint) => constraint is Ty.Contain { Part: not Ty.Row };

    /// <summary>
    /// A constraint is dropped if it follows from those that are kept before it, and then likewise from the other end.
    /// So no proof comes to rest on itself.
    /// </summary>
    private void DropImplied()
    {
        DropSwaps();
        var hasAll = _holes.Exists(hole => hole.Conclusion is Ty.All);
        bool MayFollow(Evidence hole) => hole.Conclusion is Ty.All || IsOpenContainment(hole.Conclusion);
        if (hasAll || _holes.Exists(MayFollow))
        {
            var rows = new Facts(_solver.Setting)
                .Extend(Open.Where(hole => hole.Conclusion is Ty.Concat or Ty.Split or Ty.Contain && !MayFollow(hole)));
            Sweep(rows, [.. Open.Where(MayFollow).OrderBy(hole => hole.Conclusion is Ty.All)]);
            rows = Sweep(rows, [.. Open.Where(MayFollow).Reverse().OrderBy(hole => hole.Conclusion is Ty.All)]);
            Open.Where(hole => hole.Conclusion is Ty.App).ToList().ForEach(hole => Drop(hole, rows));
        }

        foreach (var hole in _holes)
        {
            if (hole is { Premises: [], Conclusion: Ty.App { Function: TypeClass { Supers.IsEmpty: false } } })
            {
                DropSupers();
                break;
            }
        }
    }

    private Facts Sweep(Facts facts, List<Evidence> holes) =>
        holes.Aggregate(facts, (known, hole) => Drop(hole, known) ? known : known.Extend([hole]));

    private bool Drop(Evidence hole, Facts facts)
    {
        var constraint = hole.Conclusion.Zonk();
        var proof = constraint is Ty.Contain wanted
            ? facts.Below(
                wanted.Whole,
                _solver.Theory.IgnoresOrder ? Orders.C : wanted.Order,
                leftOnly: !_solver.Theory.AllowsSwap)
                .About(wanted.Part.Base()).FirstOrDefault(path => path.Contain.Part.Equals(wanted.Part))
            : facts.Exactly(constraint);
        if (proof is not null)
        {
            hole.Fill(proof);
        }

        return proof is not null;
    }

    private void DropSwaps()
    {
        if (!_solver.Theory.AllowsSwap || _holes.Count(hole => hole.Conclusion is Ty.Concat) < 2)
        {
            return;
        }

        var swapped = new Dictionary<Ty, Evidence>();
        foreach (var hole in _holes.Where(hole => hole.Conclusion is Ty.Concat))
        {
            if (swapped.TryGetValue(hole.Conclusion, out var proof))
            {
                hole.Fill(proof);
            }
            else
            {
                swapped.TryAdd((proof = Proofs.Swap(hole)).Conclusion, proof);
            }
        }
    }

    // TCSuper:  TC τ    TC′ a ⇒ TC a  ⟹  TC′ τ.  No class is its own superclass, so the order does not matter.
    private void DropSupers()
    {
        var classes = Open.Where(hole => hole.Conclusion is Ty.App).ToList();
        var supers = new Facts(_solver.Setting).Extend(classes.SelectMany(Proofs.Supers));
        classes.ForEach(hole => Drop(hole, supers));
    }
}
