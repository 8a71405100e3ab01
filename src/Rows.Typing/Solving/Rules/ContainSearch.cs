namespace Rows.Typing;

/// <summary>Searches the givens for a containment at a known commutativity. It may solve unknown field types.</summary>
internal sealed class ContainSearch(Goal goal)
{
    // Under lifts the goals of ContainConcat can grow for ever, so the visited set alone would not end the search.
    private const int Deepest = 8;

    private readonly Facts _facts = goal.Facts;
    private readonly Solver _solver = goal.Solver;
    private readonly HashSet<(Ty Part, Ty Whole)> _underWay = [];

    // The least depth at which each search by halves has failed. The cuts of a literal row meet them again and again.
    private readonly Dictionary<(Ty Part, Ty Whole), int> _failed = [];

    public Evidence? Find(Ty part, Ty whole, Ty order)
    {
        (part, whole) = (part.Zonk(), whole.Zonk());
        _solver.Setting.Budget.SolverStep();
        if (part is Ty.Row { Count: 0 })
        {
            return Proofs.Empty(part, whole);
        }

        var below = _facts.Below(whole, order);
        return ByPath(part, below, order) ?? ByMerge(part, whole, below, order) ?? ByHalves(part, whole, below, order)
            ?? FromPartUpwards(part, whole, order) ?? ByRegrouping(part, below, order)
            ?? ByUnlifting(whole, part, whole, order) ?? ByUnlifting(part, part, whole, order);
    }

    /// <summary>The type of the nearest field with this label that is known to lie in a row.</summary>
    public Ty? FieldType(Ty label, Ty whole) =>
        _facts.Below(whole, Orders.C).About(label).FirstOrDefault()?.Contain.Part is Ty.Row row
            ? row.TypeAt(label is Ty.Label literal ? row.Keys!.IndexOf(literal.Key) : 0)
            : null;

    /// <summary>The ways in which a row is known to be a combination: by a given, or by cutting a literal.</summary>
    public IEnumerable<Evidence> Halves(Ty row, Ty order)
    {
        if (row is Ty.Row { Keys: not null } literal)
        {
            for (var cut = 1; cut < literal.Count; cut++)
            {
                _solver.Setting.Budget.SolverStep(literal.Count);
                var (left, right) = (IndexMaps.Range(0, cut), IndexMaps.Range(cut, literal.Count - cut));
                yield return Proofs.Concrete(
                    literal.Select(left), literal.Select(right), literal, left.AddRange(right));
            }
        }

        foreach (var fact in _facts.Combinations[row].Where(fact => Orders.AtMost(fact.Concat.Order, order)))
        {
            var whole = fact.Concat.Whole;
            if (whole.Equals(row))
            {
                yield return fact;
            }
            else if (row is not Ty.Row && whole.Base() == row.Base()
                && Factoring.Between(whole.Lifter(), row.Lifter()) is { } function)
            {
                yield return Proofs.Lift(function, fact);
            }
        }
    }

    private static Evidence? First(IEnumerable<Evidence> candidates, Func<Evidence, Evidence?> attempt) =>
        candidates.Select(attempt).FirstOrDefault(proof => proof is not null);

    private Evidence? ByPath(Ty part, Descent below, Ty order)
    {
        if (part is not Ty.Row literal)
        {
            return below.About(part.Base())
                .FirstOrDefault(path => _solver.Unifier.TryUnify(path.Contain.Part, part));
        }

        if (literal.Count == 0)
        {
            return Proofs.Empty(literal, below.Rows.First().Contain.Whole);
        }

        return First(below.About(literal.LabelAt(0)), path =>
        {
            var row = (Ty.Row)path.Contain.Part;
            return LiteralRows.Locate(_solver.Theory, literal, row, order) is { } map
                && _solver.Store.Try(() => _solver.Unifier.UnifyAlong(literal, row, map))
                ? map.Length == row.Count && IndexMaps.IsIncreasing(map)
                    ? path
                    : Proofs.Trans(Proofs.Concrete(literal, row, map), path)
                : null;
        });
    }

    // LiftContain, read upwards. The fields of a literal row do not always show what they were lifted by.
    private Evidence? FromPartUpwards(Ty part, Ty whole, Ty order)
    {
        if (part is not Ty.Lift || _underWay.Count >= Deepest || !_underWay.Add((part, whole)))
        {
            return null;
        }

        var proof = First(
            _facts.ByPart[part].Where(edge => Orders.AtMost(edge.Contain.Order, order)),
            edge => Factoring.Between(edge.Contain.Part.Lifter(), part.Lifter()) is { } function
                && Proofs.Lift(function, edge) is var lifted
                && _solver.Store.Try(() => Find(lifted.Contain.Whole, whole, order)) is { } rest
                    ? Proofs.Trans(lifted, rest)
                    : null);
        _underWay.Remove((part, whole));
        return proof;
    }

    // LiftContain, last: what holds of two rows by any rule holds of their lifts
    private Evidence? ByUnlifting(Ty lifted, Ty part, Ty whole, Ty order)
    {
        Ty? Beneath(Ty.Lift lift, Ty row)
        {
            var (store, postponed) = (_solver.Store, _solver.Store.Postponed.Count);
            var source = store.Fresh(lift.Fields.Kind, goal.Scope.Level);
            var inverts = LiftEquations.Force(_solver.Unifier, new Ty.Lift(lift.Function, source), row);
            return inverts && store.Postponed.Count == postponed ? source : null;
        }

        return _underWay.Count > 0 || lifted is not Ty.Lift lift || part.IsUnknownRow() || whole.IsUnknownRow()
            ? null
            : _solver.Store.Try(() =>
                (lift == part ? lift.Fields : Beneath(lift, part)) is { } inner
                && (lift == whole ? lift.Fields : Beneath(lift, whole)) is { } outer
                && Find(inner, outer, order) is { } proof
                    ? Proofs.Lift(lift.Function, proof)
                    : null);
    }

    // An operand of a combination that follows by associativity. Without directions, ContainConcat finds it.
    private Evidence? ByRegrouping(Ty part, Descent below, Ty order) => order != Orders.L && order != Orders.R
        ? null
        : First(_facts.Regrouped, fact => _solver.Store.Try(() =>
            Proofs.Half(fact, Orders.Side(order), order) is var half
            && ByPath(half.Contain.Whole, below, order) is { } down
            && ByPath(part, _facts.Below(half.Contain.Part, order), order) is { } up
                ? Proofs.Trans(Proofs.Trans(up, half), down)
                : null));

    // ContainMerge:  ⟨lᵢ ▹ τᵢ⟩ ≲c ρ for each i, the lᵢ distinct  ⟹  ⟨l₁ ▹ τ₁, …⟩ ≲c ρ
    private Evidence? ByMerge(Ty part, Ty whole, Descent below, Ty order)
    {
        if (!Orders.IsUnordered(order) || part is not Ty.Row { Count: > 1, Keys: { } keys } literal
            || keys.Any(key => keys.CountOf(key) > 1))
        {
            return null;
        }

        var fields = new Evidence[literal.Count];
        var found = _solver.Store.Try(() =>
            Enumerable.Range(0, literal.Count)
                .All(i => (fields[i] = ByPath(literal.Select([i]), below, order)!) is not null));
        return found ? new Evidence(Rule.ContainMerge, new Ty.Contain(order, part, whole), fields) : null;
    }

    private Evidence? ByHalves(Ty part, Ty whole, Descent below, Ty order)
    {
        var depth = _underWay.Count;
        if (_facts.Combinations.All.IsEmpty || depth >= _failed.GetValueOrDefault((part, whole), Deepest)
            || !_underWay.Add((part, whole)))
        {
            return null;
        }

        // The part may itself be a combination, or lie in one.
        var above = _facts.Combinations.All.Select(fact => fact.Concat.Whole)
            .Where(row => !row.Equals(part) && !row.Equals(whole)).Distinct();
        Evidence? Search() => Across(part, below, order) ?? above
            .Select(row => _solver.Store.Try(() =>
                ByPath(part, _facts.Below(row, order), order) is { } up && Across(row, below, order) is { } down
                    ? Proofs.Trans(up, down)
                    : null))
            .FirstOrDefault(found => found is not null);
        var proof = StackGuard.IsLow ? StackGuard.Continue(Search) : Search();
        _underWay.Remove((part, whole));
        if (proof is null)
        {
            _failed[(part, whole)] = depth;
        }

        return proof;
    }

    // ContainConcat:  ρ₀ ⊙ ρ₁ ~ ρ₂    ρ₃ ⊙ ρ₄ ~ ρ₅    ρ₀ ≲ ρ₃    ρ₁ ≲ ρ₄  ⟹  ρ₂ ≲ ρ₅
    private Evidence? Across(Ty part, Descent below, Ty order)
    {
        Evidence? Halfwise(Evidence inner, Evidence outer)
        {
            var (small, large) = (inner.Concat, outer.Concat);
            var conclusion = new Ty.Contain(order, part, large.Whole);
            return Find(small.Left, large.Left, order) is { } left && Find(small.Right, large.Right, order) is { } right
                ? new Evidence(Rule.ContainConcat, conclusion, inner, outer, left, right)
                : null;
        }

        var proofs =
            from inner in Halves(part, order)
            from path in below.Rows
            from outer in Halves(path.Contain.Part, order)
            let proof = _solver.Store.Try(() => Halfwise(inner, outer))
            where proof is not null
            select Proofs.Trans(proof, path);
        return proofs.FirstOrDefault();
    }
}
