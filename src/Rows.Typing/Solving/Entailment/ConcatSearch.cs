namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// Finds the combinations that agree with what is known of a wanted one: givens as they stand, under a lift or with
/// their literal rows reordered, and failing those, what follows from them.
/// </summary>
internal sealed class ConcatSearch(Goal goal, Ty.Concat wanted)
{
    private readonly Solver _solver = goal.Solver;
    private readonly Ty[] _rows = Array.ConvertAll(wanted.Rows, row => row.Zonk());

    /// <summary>The proof, if every combination that agrees would make the same of the goal.</summary>
    public Evidence? Only() => Only(Candidates());

    /// <summary>Takes the strongest of some candidates, if they would all make the same of the goal.</summary>
    public Evidence? Only(List<Candidate> candidates) =>
        candidates.DistinctBy(candidate => candidate.Outcome).Take(2).Count() == 1
            ? Take(
                candidates.MinBy(candidate => candidate.Order == Orders.N ? 0 : candidate.Order == Orders.C ? 2 : 1)!)
            : null;

    /// <summary>Makes the goal agree with a candidate, and gives the proof.</summary>
    public Evidence? Take(Candidate candidate) => _solver.Store.Try(() => Fit(candidate.Fact));

    public List<Candidate> Candidates()
    {
        var anchor = Array.Find(_rows, row => row is not Ty.Row && !row.IsUnknownRow());
        var givens = anchor is null ? goal.Facts.Combinations.All : goal.Facts.Combinations[anchor];

        // Unless some given equates two rows, whatever follows is about a variable that the givens mention.
        var mayFollow = anchor is null
            ? goal.Facts.EquatesRows && _rows.Count(row => row.IsUnknownRow()) < 2
            : goal.Facts.EquatesRows || !givens.IsEmpty;
        return Among(givens) is [_, ..] plain ? plain
            : Among(givens.SelectMany(Lifts)) is [_, ..] lifted ? lifted
            : mayFollow ? Derived(anchor)
            : [];
    }

    /// <summary>Those of these combinations that agree, none of them lifted.</summary>
    public List<Candidate> Among(IEnumerable<Evidence> facts) =>
        [.. facts.Select(fact => _solver.Store.Probe(() => Fit(fact) is { } proof ? Describe(fact, proof) : null))
            .OfType<Candidate>()];

    // The rows of the proof stand for the outcome, since an equation of lifts that is put off leaves the goal's
    // unsolved.
    private static Candidate Describe(Evidence fact, Evidence proof)
    {
        var concat = (Ty.Concat)proof.Concat.Zonk();
        var swapped = (fact.Rule == Rule.LiftConcat ? fact.Premises[0] : fact).Rule == Rule.ConcatSwap;
        return new Candidate(
            fact, concat.Order, new Ty.Concat(Orders.C, concat.Left, concat.Right, concat.Whole), swapped);
    }

    private List<Candidate> Derived(Ty? anchor) => Prover.OrdersToTry(goal, wanted.Order)
        .Select(order => Among(goal.Facts.Closure(wanted, order).Combinations(anchor)))
        .FirstOrDefault(found => found.Count > 0) ?? [];

    /// <summary>The given under each lift that makes one of its rows the wanted one.</summary>
    private IEnumerable<Evidence> Lifts(Evidence fact) => fact.Concat.Rows
        .Zip(_rows, (given, sought) => (given, sought) switch
        {
            (Ty.Row { Count: 1, Keys: null } a, Ty.Row { Count: 1 } b) => Factoring.Between(a, b, [0]),
            (not Ty.Row, _) when given.Base() == sought.Base() => Factoring.Between(given.Lifter(), sought.Lifter()),
            _ => null,
        })
        .OfType<Ty.Lam>()
        .Distinct()
        .Select(function => Proofs.Lift(function, fact));

    private Evidence? Fit(Evidence fact)
    {
        var (given, unifier) = (fact.Concat, _solver.Unifier);
        if (!_solver.Store.UnifyKinds(given.Whole.Kind, wanted.Whole.Kind) || !unifier.Bound(given.Order, wanted.Order))
        {
            return null;
        }

        var maps = new ImmutableArray<int>?[_rows.Length];
        for (var i = 0; i < maps.Length; i++)
        {
            var (from, to) = (given.Parts[i + 1], _rows[i]);
            var fits = LiteralRows.Keyed(from) is { } old && LiteralRows.Keyed(to) is { } fresh
                && !old.Keys!.SameAs(fresh.Keys!)
                    ? (maps[i] = _solver.Theory.Permute(fresh.Keys!, old.Keys)) is { } map
                        && unifier.Bound(Orders.C, wanted.Order) && unifier.UnifyAlong(fresh, old, map)
                    : unifier.Unify(from, to);
            if (!fits)
            {
                return null;
            }
        }

        return Proofs.Permute(fact, _rows, maps);
    }

    /// <param name="Fact">The combination that agrees.</param>
    /// <param name="Order">The commutativity at which it would prove the goal.</param>
    /// <param name="Outcome">The goal's rows, as it would make them.</param>
    /// <param name="IsSwapped">Whether it is a given with its operands exchanged.</param>
    internal sealed record Candidate(Evidence Fact, Ty Order, Ty.Concat Outcome, bool IsSwapped);
}
