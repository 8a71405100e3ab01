namespace Rows.Typing.Solving.Entailment;

/// <summary>What the givens of a scope yield directly, indexed for the searches. Every conclusion is zonked.</summary>
internal sealed class Facts(SolverSetting setting)
{
    private static readonly Ty Unknown = new Ty.Meta(0, Kind.StarRow, 0);

    private readonly Dictionary<(Ty Row, Ty Order, bool LeftOnly), Descent> _descents = [];
    private readonly Dictionary<Ty, RowClosure> _closures = [];
    private ImmutableDictionary<Ty, Evidence> _known = [];
    private ImmutableList<Evidence> _bounding = [];
    private ImmutableList<Evidence> _assumedAlls = [];
    private bool _hasLiftedWhole;

    public SolverSetting Setting { get; } = setting;

    /// <summary>Containments, filed under the larger row.</summary>
    public FactIndex ByWhole { get; private set; }

    /// <summary>Containments, filed under the smaller row.</summary>
    public FactIndex ByPart { get; private set; }

    /// <summary>Combinations, filed under each of their rows.</summary>
    public FactIndex Combinations { get; private set; }

    /// <summary><c>All</c> and <c>Ind</c> filed under their row, and class constraints under their class.</summary>
    public FactIndex Others { get; private set; }

    /// <summary>The commutativity variables that the givens mention.</summary>
    public ImmutableList<Ty> OrderVariables { get; private set; } = [];

    /// <summary>The labels that the givens' containments and combinations mention.</summary>
    public HashSet<Ty> Labels => field ??=
        [.. ByWhole.All.SelectMany(fact => fact.Conclusion.Parts).OfType<Ty.Row>().SelectMany(row => row.Labels)];

    /// <summary>Whether a given combination could make a row variable equal to a literal row, or to another.</summary>
    public bool EquatesRows { get; private set; }

    public Evidence? Exactly(Ty constraint) => _known.GetValueOrDefault(constraint);

    /// <summary>The search for the rows that lie in a row. It is kept, and resumed by later goals.</summary>
    public Descent Below(Ty row, Ty order, bool leftOnly = false)
    {
        row = row.Zonk();
        if (!_descents.TryGetValue((row, order, leftOnly), out var descent))
        {
            _descents[(row, order, leftOnly)] = descent = new Descent(this, row, order, leftOnly);
        }

        return descent;
    }

    /// <summary>All that follows, at one commutativity, about the rows of the givens and of a goal.</summary>
    public RowClosure Closure(Ty goal, Ty order)
    {
        // Goals that differ only in their unknown rows have one closure.
        goal = goal.With([order, .. goal.Parts.Skip(1).Select(row => row.IsUnknownRow() ? Unknown : row.Zonk())]);
        if (!_closures.TryGetValue(goal, out var closure))
        {
            _closures[goal] = closure = new RowClosure(this, order, goal.Parts[1..]);
        }

        return closure;
    }

    /// <summary>
    /// The containments and combinations that can take part in a proof about some rows: those that a chain of shared
    /// variables links to them, or to a given which bounds a variable by a literal row.
    /// </summary>
    public HashSet<Evidence> Around(IEnumerable<Ty> rows)
    {
        var (reached, found) = (new HashSet<Ty>(), new HashSet<Evidence>(_bounding));
        var pending = new Stack<Ty>(rows.Concat(_bounding.SelectMany(fact => fact.Conclusion.Parts.Skip(1))));
        while (pending.TryPop(out var row))
        {
            var isNew = row is not Ty.Row && reached.Add(row.Base());
            foreach (var fact in isNew ? Combinations[row].Concat(ByWhole[row]).Concat(ByPart[row]).Where(found.Add) : [])
            {
                Array.ForEach(fact.Conclusion.Parts[1..], pending.Push);
            }
        }

        return found;
    }

    public Facts Extend(IEnumerable<Evidence> givens)
    {
        var facts = new Facts(Setting)
        {
            _known = _known,
            _bounding = _bounding,
            _assumedAlls = _assumedAlls,
            _hasLiftedWhole = _hasLiftedWhole,
            ByWhole = ByWhole,
            ByPart = ByPart,
            Combinations = Combinations,
            Others = Others,
            OrderVariables = OrderVariables,
            EquatesRows = EquatesRows,
        };

        // Where two fields of one label are known to lie in a row, the one that is given outright is found first.
        foreach (var given in givens.OrderBy(given => given.Conclusion is not Ty.Contain))
        {
            facts.Add(given);
        }

        // New containments can carry an outer All further down, so each is spread again.
        for (var i = 0; i < facts._assumedAlls.Count; i++)
        {
            facts.Spread(facts._assumedAlls[i]);
        }

        return facts;
    }

    private void Add(Evidence proof, bool spread = true)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Add, proof, spread);
            return;
        }

        Setting.Budget.SolverStep();
        var constraint = proof.Conclusion.Zonk();
        if (_known.ContainsKey(constraint))
        {
            return;
        }

        var fact = constraint == proof.Conclusion ? proof : new Evidence(Rule.Wanted, constraint, proof);

        // Where labels repeat, a right operand's fields may be hidden, so it must not stand in for a left one.
        _known = proof.Rule == Rule.ConcatContainR && !Setting.Theory.AllowsSwap ? _known : _known.Add(constraint, fact);
        switch (constraint)
        {
            case Ty.Contain contain:
                (ByWhole, ByPart) = (ByWhole.Add(fact, contain.Whole), ByPart.Add(fact, contain.Part));
                _hasLiftedWhole |= contain.Whole is Ty.Lift;
                _bounding = contain.Whole is Ty.Row ? _bounding.Add(fact) : _bounding;
                OrderVariables = contain.Order is Ty.Var && !OrderVariables.Contains(contain.Order)
                    ? OrderVariables.Add(contain.Order)
                    : OrderVariables;
                break;
            case Ty.Concat concat:
                AddCombination(fact, concat);
                break;

            // SplitConcat:  Split f ρ₀ ρ₁ ρ₂  ⟹  Lift f ρ₀ ⊙c ρ₁ ~ ρ₂
            case Ty.Split split:
                Others = Others.Add(fact, split.Whole);
                Add(new Evidence(Rule.SplitConcat, split.Combination, fact));
                break;
            case Ty.All all:
                Others = Others.Add(fact, all.Fields);
                _assumedAlls = spread ? _assumedAlls.Add(fact) : _assumedAlls;
                break;
            case Ty.Ind ind:
                Others = Others.Add(fact, ind.Fields);
                break;
            default:
                Others = Others.Add(fact, constraint.Root());
                foreach (var super in Proofs.Supers(fact))
                {
                    Add(super);
                }

                break;
        }
    }

    private void AddCombination(Evidence fact, Ty.Concat concat)
    {
        Combinations = Combinations.Add(fact, concat.Rows);
        if (fact.Rule == Rule.ConcatSwap)
        {
            return;
        }

        if (concat.Whole is Ty.Row || (concat.Left, concat.Right) is (Ty.Row, Ty.Row)
            || concat.Left.IsEmptyRow() || concat.Right.IsEmptyRow())
        {
            (EquatesRows, _bounding) = (true, _bounding.Add(fact));
        }

        foreach (var side in (ReadOnlySpan<RowSide>)[RowSide.Left, RowSide.Right])
        {
            Add(Proofs.Half(fact, side, Setting.Calculus.OrderOfOperand(concat, side)));
        }

        if (Setting.Theory.AllowsSwap)
        {
            // Not entered as known, lest it hide the same combination given outright.
            var swapped = Proofs.Swap(fact);
            AddCombination(swapped, swapped.Concat);
        }
    }

    private void Spread(Evidence fact)
    {
        var all = (Ty.All)fact.Conclusion;
        Spread(fact, all.Predicate, all.Fields);
        if (_hasLiftedWhole)
        {
            // All (p ∘ g) ρ is also All p (Lift g ρ). Read as a row of constraints, it meets the givens on every such
            // lift.
            Spread(fact, Ty.Lam.Identity(Kind.Constraint), Normal.Lift(all.Predicate, all.Fields));
        }
    }

    private void Spread(Evidence fact, Ty.Lam predicate, Ty row)
    {
        foreach (var containment in new Descent(this, row, Orders.C).Rows.ToList())
        {
            var part = Proofs.AllContain(predicate, containment, fact);
            if (containment.Contain.Part is not Ty.Row literal)
            {
                Add(part, spread: false);
                continue;
            }

            for (var i = 0; i < literal.Count; i++)
            {
                Add(Proofs.AllElim(predicate.Apply(literal.TypeAt(i)), part, i));
            }
        }
    }
}
