using Rows.Typing.Solving.Improvement;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

/// <summary>
/// Asks what any caller would make of some givens. They are wanted of a solver of their own, with an unknown for each
/// of their variables.
/// </summary>
internal sealed class ContextTrial
{
    private readonly Solver _solver;
    private readonly Dictionary<Ty, Ty> _unknowns = [];

    public ContextTrial(SolverSetting setting, IEnumerable<Ty> givens)
    {
        _solver = new Solver(setting);
        foreach (var given in givens)
        {
            _solver.Want(Open(given), Scope.Empty, default);
        }

        _solver.Run(Stage.Shape);
        // A missing instance may be declared later.
        Contradiction = _solver.Failure is Failure.NoInstance or Failure.Endless or Failure.UndecidedSplit ? null
            : _solver.Failure ?? new InfiniteRows(_solver).Find(_solver.Stuck);
    }

    /// <summary>Why no types could satisfy the givens, if that shows.</summary>
    public Failure? Contradiction { get; }

    /// <summary>
    /// A variable that a caller must know, and that neither the type nor a default decides, with the goal that needs
    /// it.
    /// </summary>
    public (Ty.Var Variable, Ty Constraint)? Undetermined(Ty type)
    {
        var open = Open(type);
        new Conclusion(_solver).Reach(open);
        if (_solver.Failure is not Failure.Unsolved { Goal: var goal })
        {
            return null;
        }

        var determined = new Determination(_solver, open, _solver.Stuck, 0);
        var names = _unknowns.Where(entry => entry.Key is Ty.Var).DistinctBy(entry => entry.Value.Head())
            .ToDictionary(entry => entry.Value.Head(), entry => entry.Key);
        var culprit = goal.Zonked().Metas().Find(unknown => !determined.Knows(unknown) && names.ContainsKey(unknown)
            && (unknown.Kind.Resolved is Kind.Row || unknown.Kind.Resolved == Kind.Label
                || (goal.Constraint is Ty.App && !Orders.IsOrder(unknown))));
        return culprit is null
            ? null
            : ((Ty.Var)names[culprit], goal.Zonked().Replace(
                part => part is Ty.Meta ? names.GetValueOrDefault(part) : null));
    }

    private Ty Open(Ty type) => type.Zonk().Replace(part => part switch
    {
        Ty.Var or Ty.Meta =>
            _unknowns.TryGetValue(part, out var known) ? known : _unknowns[part] = _solver.Store.Fresh(part.Kind, 0),
        { Level: < 0, HasMetas: false } => part,
        _ => null,
    });
}
