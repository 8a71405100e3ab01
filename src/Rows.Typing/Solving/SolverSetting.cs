using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Errors;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving;

/// <summary>What the solvers of one program share.</summary>
/// <param name="Calculus">What differs between λρ⇒ and Rω.</param>
/// <param name="Theory">Decides constraints on literal rows.</param>
/// <param name="Budget">The limits.</param>
/// <param name="Errors">Words failures in the calculus's own notation.</param>
/// <param name="InstancesOf">The instances in scope.</param>
internal sealed record SolverSetting(
    ICalculus Calculus,
    CheckedTheory Theory,
    Budget Budget,
    RowErrors Errors,
    Func<TypeClass, IEnumerable<Instance>> InstancesOf)
{
    /// <summary>
    /// Closed constraints that earlier declarations have proved, so that each is proved once for a program.
    /// </summary>
    public Dictionary<Ty, Evidence> Proved { get; init; } = [];

    /// <summary>The shapes of wide, closed rows, each built once for a program.</summary>
    public Dictionary<Ty, RowShape> LiteralShapes { get; } = new(ReferenceEqualityComparer.Instance);
}
