namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// The rows that the givens place inside one row, nearest first, each with its proof. The search goes only as far as
/// it is asked to, and a visited set ends it on cyclic givens.
/// </summary>
internal sealed class Descent
{
    private readonly Facts _facts;
    private readonly Ty _order;
    private readonly bool _leftOnly;
    private readonly List<Reached> _reached = [];
    private readonly HashSet<Ty> _seen = [];
    private readonly Dictionary<Ty, List<Evidence>> _bySubject = [];
    private int _expanded;

    /// <param name="facts">The givens.</param>
    /// <param name="row">The row to search below.</param>
    /// <param name="order">The weakest commutativity that a path may have.</param>
    /// <param name="leftOnly">Whether to keep out of the right operands of combinations.</param>
    public Descent(Facts facts, Ty row, Ty order, bool leftOnly = false)
    {
        (_facts, _order, _leftOnly) = (facts, order, leftOnly);
        Reach(Proofs.Refl(row), []);
    }

    /// <summary>A proof of containment for each row, starting with the row itself.</summary>
    public IEnumerable<Evidence> Rows
    {
        get
        {
            for (var i = 0; i < _reached.Count || Advance(() => i < _reached.Count); i++)
            {
                yield return _reached[i].Proof;
            }
        }
    }

    /// <summary>Those of <see cref="Rows"/> that have a given label, or lift a given variable.</summary>
    public IEnumerable<Evidence> About(Ty subject)
    {
        var proofs = Filed(subject);
        for (var i = 0; i < proofs.Count || Advance(() => i < proofs.Count); i++)
        {
            yield return proofs[i];
        }
    }

    private List<Evidence> Filed(Ty subject) =>
        _bySubject.TryGetValue(subject, out var proofs) ? proofs : _bySubject[subject] = [];

    private bool Advance(Func<bool> enough)
    {
        while (!enough() && _expanded < _reached.Count)
        {
            Expand(_reached[_expanded++]);
        }

        return enough();
    }

    private void Expand(Reached from)
    {
        var row = from.Proof.Contain.Part;
        foreach (var edge in _facts.ByWhole[row])
        {
            _facts.Setting.Budget.SolverStep();

            // A lifting edge is used once on a path, or Lift List ρ ≲ ρ would give rows without end.
            if (Orders.AtMost(edge.Contain.Order, _order) && !from.Lifting.Contains(edge)
                && !(_leftOnly && edge.Rule == Rule.ConcatContainR) && Attach(edge, row) is { } step)
            {
                var lifts = step != edge || edge.Contain.Part is Ty.Lift;
                Reach(Proofs.Trans(step, from.Proof), lifts ? from.Lifting.Add(edge) : from.Lifting);
            }
        }
    }

    /// <summary>The given, lifted and reordered until its larger row is this one.</summary>
    private Evidence? Attach(Evidence edge, Ty row)
    {
        var whole = edge.Contain.Whole;
        if (whole.Equals(row))
        {
            return edge;
        }

        if ((whole, row) is not (Ty.Row inner, Ty.Row outer))
        {
            return Factoring.Between(whole.Lifter(), row.Lifter()) is { } function ? Proofs.Lift(function, edge) : null;
        }

        if (LiteralRows.Locate(_facts.Setting.Theory, inner, outer, _order) is not { } map
            || Factoring.Between(inner, outer, map) is not { } lift)
        {
            return null;
        }

        var lifted = Proofs.Lift(lift, edge);
        var image = (Ty.Row)lifted.Contain.Whole;
        return image.Equals(outer) ? lifted : Proofs.Trans(lifted, Proofs.Concrete(image, outer, map));
    }

    private void Reach(Evidence proof, ImmutableHashSet<Evidence> lifting)
    {
        var row = proof.Contain.Part;
        if (!_seen.Add(row))
        {
            return;
        }

        _reached.Add(new Reached(proof, lifting));
        if (row is not Ty.Row literal)
        {
            Filed(row.Base()).Add(proof);
            return;
        }

        for (var i = 0; i < literal.Count; i++)
        {
            Filed(literal.LabelAt(i)).Add(proof);
        }
    }

    private sealed record Reached(Evidence Proof, ImmutableHashSet<Evidence> Lifting);
}
