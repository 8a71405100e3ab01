namespace Rows.Reversible;

/// <summary>Copies types without their metavariables: a solved one is replaced, an unsolved one quantified.</summary>
internal sealed class Generalizer(Budget budget)
{
    private readonly Dictionary<Ty, Ty> _copies = [];
    private readonly List<Ty.Meta> _unknowns = [];

    public ImmutableArray<Ty.Meta> Unknowns => [.. _unknowns];

    public Ty Generalize(Ty type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Generalize, type);
        }

        if (type.IsFixed)
        {
            return type;
        }

        budget.SolverStep(Costs.Node);
        return _copies.TryGetValue(type, out var copy) ? copy : _copies[type] = type switch
        {
            Ty.Meta { Solution: { } solution } => Generalize(solution),
            Ty.Meta unknown => Quantify(unknown),
            Ty.Binary binary => new Ty.Binary(binary.Connective, Generalize(binary.Left), Generalize(binary.Right)),
            _ => throw new UnreachableException(),
        };
    }

    private Ty.Parameter Quantify(Ty.Meta unknown)
    {
        _unknowns.Add(unknown);
        return new Ty.Parameter(_unknowns.Count - 1);
    }
}
