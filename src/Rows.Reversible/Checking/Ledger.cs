namespace Rows.Reversible;

/// <summary>A variable of a pattern or of the context, and where the path in hand has bound and used it.</summary>
internal sealed class LinearVariable(string name, int slot)
{
    public string Name { get; } = name;

    public int Slot { get; } = slot;

    public Node? Binder { get; set; }

    public Node? Use { get; set; }

    /// <summary>Every use, if there is more than one.</summary>
    public List<Node> Copies { get; } = [];

    /// <summary>Whether its scope has ended.</summary>
    public bool IsSettled { get; set; }
}

/// <summary>
/// The leftovers of Γ ⊢ t ▷ Γ′, kept as a log of what has been bound and used, so that each alternative of a choice
/// can start from the same Γ.
/// </summary>
internal sealed class Ledger(Budget budget)
{
    private readonly List<Entry> _log = [];

    public void Bind(LinearVariable variable, Node at)
    {
        if (variable.Binder is { } first)
        {
            throw new Fault(ReversibleErrors.BoundTwice(variable.Name, at.Span, first.Span));
        }

        variable.Binder = at;
        _log.Add(new Entry(variable, at, IsBinder: true));
    }

    // Γ ⊢ x ▷ Γ \ x.   A second use is reported when the scope ends, and all the uses are known.
    public void Use(LinearVariable variable, Node at)
    {
        if (variable.Use is not { } first)
        {
            variable.Use = at;
            _log.Add(new Entry(variable, at, IsBinder: false));
            return;
        }

        variable.Copies.AddRange(variable.Copies.Count == 0 ? [first, at] : [at]);
    }

    // Γ ⊢ t ▷ Γ′   Γ ⊢ u ▷ Γ′   ⟹   Γ ⊢ t | u ▷ Γ′,   and so for patterns, which must bind alike.
    public ImmutableArray<Code> Alternatives(List<ReversibleTerm> alternatives, Func<ReversibleTerm, Code> resolve)
    {
        var start = _log.Count;
        var resolved = ImmutableArray.CreateBuilder<Code>(alternatives.Count);
        List<Entry> all = [];
        List<Entry>? first = null;
        foreach (var alternative in alternatives)
        {
            resolved.Add(resolve(alternative));
            var entries = _log[start..].FindAll(entry => !entry.Variable.IsSettled);
            budget.SolverStep(_log.Count - start);
            Rewind(start);
            all.AddRange(entries);

            // A variable that an alternative both binds and uses is its own affair.
            var counts = entries.CountBy(entry => entry.Variable).ToDictionary();
            var net = entries.FindAll(entry => counts[entry.Variable] == 1);
            first ??= net;
            RequireAll(first, net, alternative);
            RequireAll(net, first, alternatives[0]);
        }

        foreach (var (variable, at, isBinder) in all.DistinctBy(entry => entry.Key))
        {
            (isBinder ? Bind : (Action<LinearVariable, Node>)Use)(variable, at);
        }

        return resolved.MoveToImmutable();
    }

    private static void RequireAll(List<Entry> wanted, List<Entry> found, ReversibleTerm alternative)
    {
        var keys = found.Select(entry => entry.Key).ToHashSet();
        if (wanted.Find(entry => !keys.Contains(entry.Key)) is var (variable, at, isBinder))
        {
            throw new Fault(ReversibleErrors.Unbalanced(variable.Name, isBinder, alternative.Span, at.Span));
        }
    }

    private void Rewind(int length)
    {
        foreach (var (variable, _, isBinder) in _log[length..])
        {
            (variable.Binder, variable.Use) = isBinder ? (null, variable.Use) : (variable.Binder, (Node?)null);
        }

        _log.RemoveRange(length, _log.Count - length);
    }

    private sealed record Entry(LinearVariable Variable, Node At, bool IsBinder)
    {
        public (LinearVariable, bool) Key => (Variable, IsBinder);
    }
}
