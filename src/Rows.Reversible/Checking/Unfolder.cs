namespace Rows.Reversible;

/// <summary>Takes <c>rec X. T</c> to <c>T[X → rec X. T]</c>, once for each type.</summary>
internal sealed class Unfolder(Budget budget)
{
    private readonly Dictionary<Ty, Ty> _unfolded = [];

    /// <param name="type">A closed <c>rec</c> type, or an alias of one, which then stands for <c>X</c>.</param>
    public Ty Unfold(Ty type) => _unfolded.TryGetValue(type, out var known)
        ? known
        : _unfolded[type] = Replace(((Ty.Rec)type.Head).Body, 0, type);

    // The replacement is closed, so it needs no shifting.
    private Ty Replace(Ty type, int depth, Ty replacement)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Replace, type, depth, replacement);
        }

        if (type.Reach <= depth)
        {
            return type;
        }

        budget.SolverStep(Costs.Node);
        return type switch
        {
            Ty.Bound => replacement,
            Ty.Rec rec => new Ty.Rec(rec.Name, Replace(rec.Body, depth + 1, replacement)),
            Ty.Binary binary => new Ty.Binary(
                binary.Connective, Replace(binary.Left, depth, replacement), Replace(binary.Right, depth, replacement)),
            _ => throw new UnreachableException(),
        };
    }
}
