namespace Rows.Reversible;

/// <summary>The variables of one pattern.</summary>
internal sealed class PatternScope(Budget budget)
{
    // How often each name stands in a binding place, leaving out the alternatives that the walk is not in. Only a
    // function pattern asks, so only a pattern that has one pays for it.
    private readonly Dictionary<string, int> _offered = [];
    private bool _hasFunctions;

    public OrderedDictionary<string, LinearVariable> Variables { get; } = [];

    /// <summary>The outer variables that have the same names.</summary>
    public List<LinearVariable> Hidden { get; } = [];

    /// <summary>Takes in the whole pattern, and gives the names in its binding places.</summary>
    public List<string> Start(ReversibleTerm pattern)
    {
        var names = NamesIn(pattern, everyAlternative: true);
        Offer(pattern, 1);
        return names;
    }

    /// <summary>
    /// Whether the name is bound by a part of the pattern that matches together with the part in hand.
    /// </summary>
    public bool Offers(string name) => _offered.GetValueOrDefault(name) > 0;

    /// <summary>Walks one alternative of a choice, with its names offered in place of those of the first.</summary>
    public Code Within(ReversibleTerm alternative, ReversibleTerm first, Func<Code> walk)
    {
        var sign = ReferenceEquals(alternative, first) ? 0 : 1;
        Offer(first, -sign);
        Offer(alternative, sign);
        var code = walk();
        Offer(alternative, -sign);
        Offer(first, sign);
        return code;
    }

    /// <summary>The names in binding places: anywhere but on the left of a <c>=&gt;</c>.</summary>
    public List<string> NamesIn(ReversibleTerm part, bool everyAlternative)
    {
        List<string> names = [];
        var pending = new Stack<ReversibleTerm>([part]);
        while (pending.TryPop(out var next))
        {
            budget.SolverStep();
            _hasFunctions |= next is ReversibleTerm.Case;
            if (next is ReversibleTerm.Var variable)
            {
                names.Add(variable.Name);
            }

            ReadOnlySpan<ReversibleTerm> lastFirst = next switch
            {
                ReversibleTerm.Inl inl => [inl.Value],
                ReversibleTerm.Inr inr => [inr.Value],
                ReversibleTerm.Pair pair => [pair.Second, pair.First],
                ReversibleTerm.Case arm => [arm.Body],
                ReversibleTerm.Fold fold => [fold.Body],
                ReversibleTerm.Trace trace => [trace.Body],
                ReversibleTerm.Choice choice => everyAlternative ? [choice.Right, choice.Left] : [choice.Left],
                ReversibleTerm.Compose both => [both.Second, both.First],
                ReversibleTerm.Dagger dagger => [dagger.Body],
                _ => [],
            };
            foreach (var inner in lastFirst)
            {
                pending.Push(inner);
            }
        }

        return names;
    }

    private void Offer(ReversibleTerm part, int change)
    {
        if (_hasFunctions && change != 0)
        {
            NamesIn(part, everyAlternative: false)
                .ForEach(name => _offered[name] = _offered.GetValueOrDefault(name) + change);
        }
    }
}
