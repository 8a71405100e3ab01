using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;

namespace Rows.Typing;

/// <summary>One call of the λρ⇒ checker, with the declarations so far.</summary>
internal sealed class RhoSession(RhoEnvironment environment, CheckedTheory theory, Budget budget) : Session(
    new SolverSetting(
        RhoCalculus.Instance,
        theory,
        budget,
        new RowErrors(type => RhoQuoter.Brief(type, environment.Aliases), RhoQuoter.Brief),
        environment.InstancesOf))
{
    private readonly HashSet<Ty> _inferred = [];

    public RhoEnvironment Environment { get; } = environment;

    /// <summary>Coercions between wide, closed rows, each found once for a program.</summary>
    public Dictionary<(Ty Actual, Ty Expected), Coercion.Fields> Coercions { get; } = [];

    /// <summary>
    /// One copy of an inferred type, for all the definitions that have it. Equal types may spell a label in two ways
    /// where the theory's keys are not the labels themselves, so there each keeps its own.
    /// </summary>
    public Ty Intern(Ty type) =>
        !Theory.KeysAreLabels || _inferred.Add(type) || !_inferred.TryGetValue(type, out var known) ? type : known;
}
