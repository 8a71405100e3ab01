namespace Rows.Typing;

/// <summary>
/// Finds the given that proves a combination, as it stands, under a lift, or with its literal rows reordered.
/// </summary>
internal sealed class ConcatSearch(Goal goal, Ty.Concat wanted)
{
    private readonly Solver _solver = goal.Solver;
    private readonly Ty[] _rows = Array.ConvertAll(wanted.Rows, row => row.Zonk());

    /// <summary>Whether a waiting subsumption will say what one of the rows is.</summary>
    public bool AwaitsSubsumption => _rows.Any(row => row.Base() is Ty.Meta { Ceiling: not null });

    /// <summary>
    /// A given may supply one unknown row at once, and more as a guess, but only if no other given agrees.
    /// </summary>
    public Evidence? Find(Stage stage)
    {
        var unknown = _rows.Count(IsUnknown);
        var labelsOnly = _rows.Any(row => row is Ty.Row { Count: 0 })
            && _rows.Any(row => row is Ty.Lift { Fields: Ty.Meta });
        var guess = stage == Stage.Guess;
        if (guess ? _rows.All(row => row.IsUnknownRow()) || AwaitsSubsumption : unknown > 1 || labelsOnly)
        {
            return null;
        }

        return Choose(Candidates(), guess);
    }

    /// <summary>Whether any given agrees with what is known.</summary>
    public bool HasCandidate() => Candidates().Count > 0;

    /// <summary>The one of these combinations that agrees, none of them lifted.</summary>
    public Evidence? Among(IEnumerable<Evidence> facts) => Choose(Fitting(facts), guess: false);

    private static bool IsUnknown(Ty row) =>
        row.IsUnknownRow() || (row is Ty.Row { Count: 1 } field && field.LabelAt(0) is Ty.Meta);

    private Evidence? Choose(List<Candidate> agreeing, bool guess)
    {
        if (guess && agreeing.Exists(candidate => !candidate.IsSwapped))
        {
            agreeing.RemoveAll(candidate => candidate.IsSwapped);
        }

        if (agreeing.DistinctBy(candidate => candidate.Outcome).Take(2).Count() != 1)
        {
            return null;
        }

        var strongest =
            agreeing.MinBy(candidate => candidate.Order == Orders.N ? 0 : candidate.Order == Orders.C ? 2 : 1)!;
        return _solver.Store.Try(() => Fit(strongest.Fact));
    }

    private List<Candidate> Candidates()
    {
        var anchor = _rows.FirstOrDefault(row => row is not Ty.Row && !row.IsUnknownRow());
        var facts = anchor is null ? goal.Facts.Combinations.All : goal.Facts.Combinations[anchor];
        return Agreeing(facts) is [_, ..] agreeing ? agreeing : Agreeing(goal.Facts.Regrouped);
    }

    private List<Candidate> Agreeing(IReadOnlyList<Evidence> facts) =>
        Fitting(facts) is [_, ..] plain ? plain : Fitting(facts.SelectMany(Lifts));

    private List<Candidate> Fitting(IEnumerable<Evidence> facts) =>
        [.. facts.Select(
            fact =>
                _solver.Store.Probe(() => Fit(fact) is { } proof ? Describe(fact, proof) : null)).OfType<Candidate>()];

    // The rows of the proof stand for the outcome, since an equation of lifts that is put off leaves the goal's
    // unsolved.
    private static Candidate Describe(Evidence fact, Evidence proof)
    {
        var concat = (Ty.Concat)proof.Concat.Zonk();
        var swapped = (fact.Rule == Rule.LiftConcat ? fact.Premises[0] : fact).Rule == Rule.ConcatSwap;
        return new Candidate(
            fact, concat.Order, new Ty.Concat(Orders.C, concat.Left, concat.Right, concat.Whole), swapped);
    }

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

    // Concat (subtyping):  ρ₀ ≡c ρ₃    ρ₁ ≡c ρ₄    ρ₂ ≡c ρ₅  ⟹  ρ₀ ⊙c ρ₁ ~ ρ₂ ⊨ ρ₃ ⊙c ρ₄ ~ ρ₅
    private Evidence? Fit(Evidence fact)
    {
        var (given, unifier) = (fact.Concat, _solver.Unifier);
        if (!Kind.Unify(given.Whole.Kind, wanted.Whole.Kind) || !unifier.Bound(given.Order, wanted.Order))
        {
            return null;
        }

        List<Evidence> premises = [fact];
        foreach (var (from, to) in given.Rows.Zip(_rows))
        {
            if (LiteralRows.Keyed(from) is not { } old || LiteralRows.Keyed(to) is not { } fresh
                || old.Keys!.SameAs(fresh.Keys!))
            {
                if (!unifier.Unify(from, to))
                {
                    return null;
                }

                premises.AddRange(Proofs.Refl(from), Proofs.Refl(from));
            }
            else if (_solver.Theory.Permute(fresh.Keys!, old.Keys) is { } map && unifier.Bound(Orders.C, wanted.Order)
                && unifier.UnifyAlong(fresh, old, map))
            {
                premises.AddRange(Proofs.Concrete(fresh, old, map), Proofs.Concrete(old, fresh, IndexMaps.Invert(map)));
            }
            else
            {
                return null;
            }
        }

        return premises.Skip(1).All(premise => premise.Rule == Rule.ContainRefl)
            ? fact
            : new Evidence(Rule.ConcatPermute, new Ty.Concat(Orders.C, _rows[0], _rows[1], _rows[2]), [.. premises]);
    }

    private sealed record Candidate(Evidence Fact, Ty Order, Ty Outcome, bool IsSwapped);
}
