using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>What is left when no job can move. The defaults choose from this.</summary>
/// <param name="solver">The solver.</param>
/// <param name="type">The type that is to be generalised, or null if no unknown may be left.</param>
/// <param name="level">The depth at which it is generalised.</param>
internal sealed class Residue(Solver solver, Ty? type, int level)
{
    public Solver Solver { get; } = solver;

    /// <summary>The type that is to be generalised, zonked.</summary>
    public Ty? Type { get; } = type?.Zonk();

    /// <summary>The goals that are not solved, oldest first.</summary>
    public List<Goal> Goals { get; } = solver.Stuck;

    public Determination Determined => field ??= new Determination(Solver, Type, Goals, level);

    /// <summary>Each unknown of the goals once, with the oldest goal that mentions it.</summary>
    public List<(Ty.Meta Unknown, Goal Goal)> Unknowns => field ??=
        [.. Goals.SelectMany(goal => goal.Zonked().Metas(), (goal, unknown) => (unknown, goal))
            .DistinctBy(use => use.unknown)];
}
