namespace Rows.Typing;

/// <summary>One call of the λρ⇒ checker, with the declarations so far.</summary>
internal sealed class RhoSession(RhoEnvironment environment, CheckedTheory theory, Budget budget) : Session(
    new SolverSetting(
        theory,
        budget,
        new RowErrors(type => RhoQuoter.Brief(type, environment.Aliases), RhoQuoter.Brief),
        environment.InstancesOf))
{
    public RhoEnvironment Environment { get; } = environment;

    /// <summary>Coercions between wide, closed rows, each found once for a program.</summary>
    public Dictionary<(Ty Actual, Ty Expected), Coercion.Fields> Coercions { get; } = [];
}
