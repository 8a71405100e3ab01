using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

/// <summary>A depth of rigid variables, and the givens that hold there.</summary>
internal sealed class Scope
{
    private readonly Scope? _outer;
    private readonly IReadOnlyList<Evidence> _givens;
    private Facts? _facts;
    private bool _isSettled;

    private Scope(Scope? outer, IReadOnlyList<Evidence> givens, Gains? gains)
    {
        (Outer, Gains, _outer, _givens) = (outer, gains, outer?.Assumptions, givens);
        Level = outer is null ? 0 : outer.Level + 1;
        Assumptions = givens.Count > 0 ? this : _outer;
        HasCombinations =
            outer?.HasCombinations is true || givens.Any(given => given.Conclusion is Ty.Concat or Ty.Split);
    }

    public static Scope Empty { get; } = new(null, [], null);

    public Scope? Outer { get; }

    /// <summary>The givens that this scope adds.</summary>
    public IReadOnlyList<Evidence> Givens => _givens;

    /// <summary>What the signature that opens this scope has gained. Null if it cannot gain constraints.</summary>
    public Gains? Gains { get; }

    public int Level { get; }

    /// <summary>The nearest scope that adds a given. Goals with the same one have the same givens.</summary>
    public Scope? Assumptions { get; }

    public bool HasGivens => Assumptions is not null;

    /// <summary>Whether a given says how some rows combine.</summary>
    public bool HasCombinations { get; }

    public Scope Enter(IReadOnlyList<Evidence> givens, Gains? gains = null) => new(this, givens, gains);

    /// <summary>The scope, around this one, that binds the variables of a level.</summary>
    public Scope At(int level)
    {
        var scope = this;
        while (scope.Level > level && scope.Outer is { } outer)
        {
            scope = outer;
        }

        return scope;
    }

    /// <summary>The givens that still hold an unknown, as one from an annotation with <c>_</c> may.</summary>
    public List<Evidence> OpenGivens()
    {
        List<Evidence> open = [];
        for (var scope = Assumptions; scope is { _isSettled: false }; scope = scope._outer)
        {
            open.AddRange(scope._givens.Where(given => given.Conclusion.Zonk().HasMetas));
        }

        for (var scope = Assumptions; open.Count == 0 && scope is { _isSettled: false }; scope = scope._outer)
        {
            scope._isSettled = true;
        }

        return open;
    }

    /// <summary>The closure of the givens. It is computed once, unless an unknown in them may yet change it.</summary>
    public Facts Facts(Solver solver)
    {
        if (Assumptions != this)
        {
            return Assumptions?.Facts(solver) ?? new Facts(solver.Setting);
        }

        if (_facts is not null)
        {
            return _facts;
        }

        var outer = _outer is null
            ? new Facts(solver.Setting)
            : StackGuard.IsLow ? StackGuard.Continue(_outer.Facts, solver) : _outer.Facts(solver);
        var facts = outer.Extend(_givens);
        return OpenGivens().Count == 0 ? _facts = facts : facts;
    }
}
