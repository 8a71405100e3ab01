namespace Rows.Reversible;

/// <summary>
/// A definition at the types of one use. All that evaluation needs of those types is which are empty: an open place
/// stands for every value of its type, so it must not be made at a type such as <c>rec X. X</c>, which has none.
/// </summary>
internal sealed class Instance
{
    private readonly Dictionary<Ty, bool> _inhabited = [];
    private readonly HashSet<Code> _empty;
    private readonly Budget _budget;

    /// <param name="definition">The definition.</param>
    /// <param name="arguments">Whether each parameter's type has a value. With none, the listed type is meant.</param>
    /// <param name="budget">The evaluation's budget.</param>
    public Instance(Definition definition, IEnumerable<bool> arguments, Budget budget)
    {
        (Definition, _budget) = (definition, budget);
        foreach (var (parameter, isInhabited) in definition.Principal.Unknowns.Zip(arguments))
        {
            _inhabited[parameter] = isInhabited;
        }

        _empty = [.. definition.Body.Subterms().Where(code => !IsInhabited(code.Type))];
    }

    public Definition Definition { get; }

    /// <summary>The instance that each name in the definition stands for, as far as they have been needed.</summary>
    public Dictionary<Code.Named, Instance> Callees { get; } = [];

    public bool HasEmptyType(Code code) => _empty.Count > 0 && _empty.Contains(code);

    public bool IsInhabited(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(IsInhabited, type);
        }

        _budget.EvaluationStep(type.IsFixed ? 1 : Costs.Held);
        if (type.IsFixed)
        {
            return type.IsInhabited;
        }

        return _inhabited.TryGetValue(type, out var known) ? known : _inhabited[type] = type switch
        {
            Ty.Meta { Solution: { } solution } => IsInhabited(solution),
            Ty.Binary binary => binary.Inhabited(IsInhabited(binary.Left), IsInhabited(binary.Right)),
            _ => true,
        };
    }
}

/// <summary>The variables of one use of a definition.</summary>
internal sealed class Frame(Instance instance)
{
    public Instance Instance { get; } = instance;

    public Value[] Slots { get; } = new Value[instance.Definition.Slots];
}
