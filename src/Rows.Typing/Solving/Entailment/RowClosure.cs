namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// The forward closure of the paper's rules of containment and combination, at one commutativity, over the rows of the
/// givens and of one goal. It names no new variable, so it ends, and it needs no bound on the depth of a proof.
/// </summary>
internal sealed class RowClosure
{
    // Trying a rule on two facts costs about as much as this many steps of unification.
    private const int StepsPerVisit = 3;

    private static readonly List<RowTriple> None = [];

    private readonly SolverSetting _setting;
    private readonly Ty _order;
    private readonly Ty _combinesAt;
    private readonly bool _wantsContainments;
    private readonly RowUniverse _universe;
    private readonly LiteralPieces _pieces;
    private readonly Dictionary<(RowNode Left, RowNode Right), List<RowTriple>> _byOperands = [];
    private readonly HashSet<RowNode> _introduced = [];
    private readonly List<RowTriple> _combinations = [];
    private readonly List<(RowNode Part, RowNode Whole)> _containments = [];

    /// <param name="facts">The givens.</param>
    /// <param name="order">The weakest commutativity that a proof may have, or a direction of Rω.</param>
    /// <param name="sought">The goal's rows: two of a containment, or three of a combination.</param>
    public RowClosure(Facts facts, Ty order, Ty[] sought)
    {
        (_setting, _order, _wantsContainments) = (facts.Setting, order, sought.Length == 2);
        _combinesAt = Orders.IsUnordered(order) ? Orders.C : order;
        _universe = new RowUniverse(_setting.Theory, commutes: _combinesAt == Orders.C);
        var isKnown = !Array.Exists(sought, Normal.HasUnknownLabels);
        sought = Array.FindAll(sought, row => !row.IsUnknownRow());
        Array.ForEach(sought, row => _universe.Add(row).IsSought = true);

        // Swaps and halves are derived anew.
        var around = facts.Around(sought);
        List<Evidence> givens =
        [
            .. facts.Combinations.All.Where(around.Contains).Where(
                fact => fact.Rule != Rule.ConcatSwap && Orders.AtMost(fact.Concat.Order, _combinesAt)),
            .. facts.ByWhole.All.Where(around.Contains).Where(fact => _wantsContainments
                && Orders.AtMost(fact.Contain.Order, order)
                && fact.Rule is not (Rule.ConcatContainL or Rule.ConcatContainR)),
        ];

        // A constant lift makes a given fit any field. So literal rows lift one only where a lift could end the proof.
        var liftsLiterals = isKnown && (Array.TrueForAll(sought, row => row is Ty.Row)
            || sought.Concat(givens.SelectMany(given => given.Conclusion.Parts)).Any(row => row is Ty.Lift));
        var lifted =
            LiftedGivens.Of(givens, Array.FindAll(sought, row => liftsLiterals || row is not Ty.Row), _setting);
        var stated = givens.Concat(lifted).Select(_universe.Restate).ToList();
        _pieces = new LiteralPieces(_universe, _setting, order, stated.SelectMany(fact => fact.Nodes))
        {
            KeepsWithinNamed = _wantsContainments,
        };
        var combined = stated.Where(fact => fact.Nodes.Length == 3).SelectMany(fact => fact.Nodes);
        _pieces.AddOverlaps([.. combined, .. sought.Select(_universe.Add)]);
        if (_wantsContainments)
        {
            _pieces.AddFields();
        }

        Introduce();
        foreach (var (nodes, proof) in stated)
        {
            _ = nodes is [var part, var whole]
                ? Add(part, whole, () => proof)
                : Add(nodes[0], nodes[1], nodes[2], () => proof);
        }

        Saturate();
    }

    /// <summary>The combinations that need a given, and have the anchor, if there is one, among their rows.</summary>
    public IEnumerable<Evidence> Combinations(Ty? anchor)
    {
        var node = anchor is null ? null : _universe.Add(anchor);
        var found = node is null ? _combinations : [.. node.AsLeft, .. node.AsRight, .. node.AsWhole];
        return found.Where(fact => !fact.IsAxiom).Select(fact => fact.Proof);
    }

    /// <summary>
    /// The rows that lie in the goal's larger row, by a label that they have or the variable that they lift.
    /// </summary>
    public Func<Ty, IEnumerable<Evidence>> Below(Ty whole)
    {
        var node = _universe.Add(whole);
        var proofs = node.Below.Values
            .SelectMany(
                proof => proof.Contain.Part is Ty.Row literal ? literal.Labels : [proof.Contain.Part.Base()],
                (proof, subject) => (proof, subject))
            .ToLookup(entry => entry.subject, entry => entry.proof);
        var reordered = node.Row.Equals(whole) ? null : _pieces.Containment(node, new RowNode(whole));
        return subject => proofs[subject].Select(proof => reordered is null ? proof : Proofs.Trans(proof, reordered));
    }

    private void Saturate()
    {
        for (var (combinations, containments) = (0, 0); ; Introduce())
        {
            if (combinations < _combinations.Count)
            {
                Use(_combinations[combinations++]);
            }
            else if (containments < _containments.Count)
            {
                var (part, whole) = _containments[containments++];
                Use(part, whole);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Adds what holds of each new row with no given.</summary>
    private void Introduce()
    {
        while (_introduced.Count < _universe.Nodes.Count)
        {
            var node = _universe.Nodes[_introduced.Count];
            var empty = _universe.Add(Ty.Row.Empty(node.Row.Kind.Element));
            _introduced.Add(node);
            Add(node, node, () => Proofs.Refl(node.Row));
            Add(empty, node, () => Proofs.Empty(empty.Row, node.Row));
            Add(new RowTriple(empty, node, node, Proofs.Unit(empty.Row, RowSide.Left, node.Row), IsAxiom: true));
            Add(new RowTriple(node, empty, node, Proofs.Unit(empty.Row, RowSide.Right, node.Row), IsAxiom: true));
            foreach (var other in _universe.Overlapping(node).Where(_introduced.Contains))
            {
                var (part, whole) = other.Literal!.Count < node.Literal!.Count ? (other, node) : (node, other);
                if (_wantsContainments && _pieces.Containment(part, whole) is { } proof)
                {
                    Add(part, whole, () => proof);
                }

                Add(_pieces.Combination(part, RowSide.Left, whole, _combinesAt));
                Add(_pieces.Combination(part, RowSide.Right, whole, _combinesAt));
            }
        }
    }

    private void Use(RowTriple fact)
    {
        var (left, right, whole) = (fact.Left, fact.Right, fact.Whole);
        if (_combinesAt == Orders.C && _setting.Theory.AllowsSwap)
        {
            Add(right, left, whole, () => Proofs.Swap(fact.Proof), fact.IsAxiom);
        }

        // The fact may be any of the four combinations of a regrouping.
        Each(right.AsLeft, second => Regroup(fact, second));
        Each(left.AsRight, first => Regroup(first, fact));
        Each(right.AsWhole, second => Each(Results(left, second.Left), first => Regroup(first, second)));
        Each(left.AsWhole, first => Each(Results(first.Right, right), second => Regroup(first, second)));
        if (!fact.IsAxiom)
        {
            _pieces.AddFor(fact);
        }

        if (!_wantsContainments)
        {
            return;
        }

        foreach (var side in (ReadOnlySpan<RowSide>)[RowSide.Left, RowSide.Right])
        {
            if (_setting.Calculus.OrderOfOperand(fact.Proof.Concat, side) is var order && Orders.AtMost(order, _order))
            {
                Add(fact.Operand(side), whole, () => Proofs.Half(fact.Proof, side, order));
            }
        }

        Each(left.Above, above => Each(above.AsLeft, large => Across(fact, large)));
        Each([.. left.Below.Keys], below => Each(below.AsLeft, small => Across(small, fact)));
    }

    private void Use(RowNode part, RowNode whole)
    {
        var proof = whole.Below[part];
        Each(whole.Above, above => Add(part, above, () => Proofs.Trans(proof, above.Below[whole])));
        Each([.. part.Below.Keys], below => Add(below, whole, () => Proofs.Trans(part.Below[below], proof)));
        Each(part.AsLeft, small => Each(whole.AsLeft, large => Across(small, large)));
        Each(part.AsRight, small => Each(whole.AsRight, large => Across(small, large)));
        if (part.Literal is not { Count: > 0 })
        {
            return;
        }

        Each(_pieces.Merged(part, whole), merged => Add(merged.Node, whole, () => merged.Proof));
        foreach (var side in (ReadOnlySpan<RowSide>)[RowSide.Left, RowSide.Right])
        {
            var extensions = whole.As(side).Where(fact => !fact.IsAxiom);
            foreach (var beside in extensions.SelectMany(fact => fact.Other(side).Below.Keys))
            {
                _pieces.AddRun(side == RowSide.Left ? part : beside, side == RowSide.Left ? beside : part);
            }
        }
    }

    // ConcatAssocL, ConcatAssocR:  a ⊙ b ~ ab    b ⊙ c ~ bc  ⟹  a ⊙ bc ~ abc exactly when ab ⊙ c ~ abc
    private void Regroup(RowTriple first, RowTriple second)
    {
        var (a, ab, c, bc) = (first.Left, first.Whole, second.Right, second.Whole);
        bool Conclude(Rule rule, RowNode left, RowNode right, RowTriple third) => Add(left, right, third.Whole, () =>
            new Evidence(
                rule,
                new Ty.Concat(_combinesAt, left.Row, right.Row, third.Whole.Row),
                first.Proof,
                second.Proof,
                third.Proof),
            first.IsAxiom && second.IsAxiom && third.IsAxiom);
        Each(Results(a, bc), third => Conclude(Rule.ConcatAssocL, ab, c, third));
        Each(Results(ab, c), third => Conclude(Rule.ConcatAssocR, a, bc, third));
    }

    // ContainConcat:  ρ₀ ⊙ ρ₁ ~ ρ₂    ρ₃ ⊙ ρ₄ ~ ρ₅    ρ₀ ≲ ρ₃    ρ₁ ≲ ρ₄  ⟹  ρ₂ ≲ ρ₅.  It does not hold of a direction.
    private void Across(RowTriple small, RowTriple large)
    {
        if (_order == _combinesAt && !large.Whole.Below.ContainsKey(small.Whole)
            && large.Left.Below.TryGetValue(small.Left, out var left)
            && large.Right.Below.TryGetValue(small.Right, out var right))
        {
            var conclusion = new Ty.Contain(_order, small.Whole.Row, large.Whole.Row);
            Add(small.Whole, large.Whole, () => new Evidence(
                Rule.ContainConcat, conclusion, small.Proof, large.Proof, left, right));
        }
    }

    private List<RowTriple> Results(RowNode left, RowNode right) =>
        _byOperands.GetValueOrDefault((left, right)) ?? None;

    /// <summary>Visits what the list holds now. What is added meanwhile gets its own turn.</summary>
    private void Each<T>(List<T> items, Action<T> visit)
    {
        _setting.Budget.SolverStep(StepsPerVisit * items.Count);
        for (int i = 0, count = items.Count; i < count; i++)
        {
            visit(items[i]);
        }
    }

    private bool Add(RowNode part, RowNode whole, Func<Evidence> prove)
    {
        var isNew = _wantsContainments && !whole.Below.ContainsKey(part);
        if (isNew)
        {
            whole.Below.Add(part, prove());
            part.Above.Add(whole);
            _containments.Add((part, whole));
        }

        return isNew;
    }

    private bool Add(RowNode left, RowNode right, RowNode whole, Func<Evidence> prove, bool isAxiom = false)
    {
        foreach (var known in Results(left, right))
        {
            if (known.Whole == whole)
            {
                return false;
            }
        }

        var fact = new RowTriple(left, right, whole, prove(), isAxiom);
        _byOperands.TryAdd((left, right), []);
        _byOperands[(left, right)].Add(fact);
        left.AsLeft.Add(fact);
        right.AsRight.Add(fact);
        whole.AsWhole.Add(fact);
        _combinations.Add(fact);
        return true;
    }

    private void Add(RowTriple? axiom)
    {
        if (axiom is not null)
        {
            Add(axiom.Left, axiom.Right, axiom.Whole, () => axiom.Proof, isAxiom: true);
        }
    }
}
