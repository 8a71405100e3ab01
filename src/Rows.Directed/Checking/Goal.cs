namespace Rows.Directed;

/// <summary>A sequent that is still to be proved. A rule turns it into its premise in place.</summary>
internal sealed class Goal(WireTable wires, Budget budget)
{
    // A tree, since a hash table that has shrunk is still slow to enumerate.
    private readonly SortedDictionary<string, (int Order, Formula Type)> _hypotheses = new(StringComparer.Ordinal);
    private int _assumed;

    public WireTable Wires { get; private set; } = wires;

    public Formula Conclusion { get; set; } = null!;

    public IEnumerable<(string Name, Formula Type)> Hypotheses =>
        _hypotheses.OrderBy(one => one.Value.Order).Select(one => (one.Key, one.Value.Type));

    /// <summary>
    /// Parts the wires that two premises still share, and refuses one that has an end in each. The two are walked in
    /// step, so the cost is that of the smaller.
    /// </summary>
    public static void Separate(Goal first, Goal second, SourceSpan span)
    {
        using var firstWalk = first.Walk().GetEnumerator();
        using var secondWalk = second.Walk().GetEnumerator();
        var firstIsLonger = firstWalk.MoveNext();
        while (firstIsLonger && secondWalk.MoveNext())
        {
            firstIsLonger = firstWalk.MoveNext();
        }

        (firstIsLonger ? second : first).TakeOwnWires(span);
    }

    public void Assume(string name, Formula type) => _hypotheses.Add(name, (_assumed++, type));

    public Formula Take(string name)
    {
        var type = _hypotheses[name].Type;
        _hypotheses.Remove(name);
        return type;
    }

    /// <summary>
    /// Moves some hypotheses to a goal of their own, which shares the wires until they are separated.
    /// </summary>
    public Goal SplitOff(IEnumerable<string> names)
    {
        var part = new Goal(Wires, budget) { _assumed = _assumed };
        foreach (var name in names)
        {
            part._hypotheses.Add(name, _hypotheses[name]);
            _hypotheses.Remove(name);
        }

        return part;
    }

    public DirectedSequent Read()
    {
        var reader = new FormulaReader(Wires, budget);
        ImmutableArray<DirectedHypothesis> hypotheses =
            [.. Hypotheses.Select(one => new DirectedHypothesis(one.Name, reader.Read(one.Type)))];
        var goal = reader.Read(Conclusion);
        return new DirectedSequent(
            [.. reader.Met.Distinct().Select(wire => new DirectedWire(wire.Name, wire.Category))], hypotheses, goal);
    }

    public DirectedType Read(Formula formula) => new FormulaReader(Wires, budget).Read(formula);

    public DirectedObject Read(Place place) => new FormulaReader(Wires, budget).Read(place);

    private IEnumerable<Shape> Walk() => Shape.Walk(_hypotheses.Values.Select(one => one.Type).Append(Conclusion));

    private void TakeOwnWires(SourceSpan span)
    {
        List<Wire> ends = [];
        foreach (var shape in Walk())
        {
            budget.SolverStep();
            if (shape is Place { Wire: { } wire } && Wires.Contains(wire))
            {
                ends.Add(wire);
            }
        }

        var crossing = ends.CountBy(wire => wire).Where(wire => wire.Value == 1).Select(wire => wire.Key.Name);
        Wires = crossing.Min(StringComparer.Ordinal) is { } name
            ? throw DirectedErrors.WireJoinsPremises(span, name)
            : Wires.SplitOff(ends.Distinct());
    }
}
