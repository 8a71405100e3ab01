namespace Rows.Reversible;

/// <summary>Type formation, Θ ⊢ T: reads a written type, whose every name must be bound or declared.</summary>
internal sealed class TypeReader(Scope scope, Budget budget)
{
    // The depth of the rec that binds each name.
    private readonly Dictionary<string, int> _levels = [];
    private readonly HashSet<string> _everBound = [];
    private int _depth;

    public Ty Read(ReversibleType type)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Read, type);
        }

        budget.SolverStep(Costs.Node);
        return type switch
        {
            ReversibleType.Var variable => ReadName(variable),
            ReversibleType.Unit => Ty.Unit,
            ReversibleType.Sum sum => Ty.Sum(Read(sum.Left), Read(sum.Right)),
            ReversibleType.Product product =>
                new Ty.Binary(Connective.Product, Read(product.Left), Read(product.Right)),
            ReversibleType.Arrow function => Ty.Function(Read(function.Domain), Read(function.Codomain)),
            ReversibleType.Rec rec => ReadRec(rec),
            _ => throw new UnreachableException(),
        };
    }

    // Θ, X ⊢ X
    private Ty ReadName(ReversibleType.Var variable)
    {
        if (_levels.TryGetValue(variable.Name, out var level))
        {
            return new Ty.Bound(_depth - level - 1);
        }

        return scope.FindType(variable.Name) ?? throw new Fault(_everBound.Contains(variable.Name)
            ? ReversibleErrors.OutsideRec(variable)
            : ReversibleErrors.UnknownType(variable, scope.Suggest(variable.Name, scope.Types.Keys)));
    }

    // Θ, X ⊢ T   ⟹   Θ ⊢ rec X. T
    private Ty.Rec ReadRec(ReversibleType.Rec rec)
    {
        Scope.RequireName(rec.Name, rec.Span);
        var shadows = _levels.TryGetValue(rec.Name, out var outer);
        _everBound.Add(rec.Name);
        _levels[rec.Name] = _depth++;
        var body = Read(rec.Body);
        _depth--;
        _levels.Remove(rec.Name);
        if (shadows)
        {
            _levels[rec.Name] = outer;
        }

        return new Ty.Rec(rec.Name, body);
    }
}
