namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// What one signature or instance has gained: constraints that hold at its every instance, but whose evidence a caller
/// must pass, and the rows that they name. They follow the written ones in its type.
/// </summary>
internal sealed class Gains(DeclarationGains declaration)
{
    private List<Ty> _constraints = [];
    private int _earlier;
    private int _written;
    private int _namingRounds;
    private int _variablesBefore;

    /// <summary>
    /// The written variables and then the gained ones. They stay the same each time the body is checked.
    /// </summary>
    public List<Ty.Var> Variables { get; } = [];

    /// <summary>
    /// Whether another row may be named. A function that calls itself on a larger row would name one in every round.
    /// Any other needs a round only for each other signature that it uses, or each variable that a recursive call
    /// moves.
    /// </summary>
    public bool MayName => _namingRounds <= _written + declaration.Count;

    /// <summary>Adds a constraint, unless an earlier round gained it and it has not helped.</summary>
    public bool Add(Ty constraint)
    {
        if (_constraints.IndexOf(constraint.Zonk()) is >= 0 and var place && place < _earlier)
        {
            return false;
        }

        _constraints.Add(constraint);
        return declaration.Grew = true;
    }

    /// <summary>The written type, with what has been gained.</summary>
    public Ty Extend(Ty written)
    {
        if (_constraints.Count == 0)
        {
            return written;
        }

        var scheme = Scheme.Of(written);
        _constraints = [.. _constraints.Select(constraint => constraint.Zonk()).Distinct()];
        _namingRounds += Variables.Count > Math.Max(_variablesBefore, scheme.Binders.Count) ? 1 : 0;
        (_earlier, _written, _variablesBefore) = (_constraints.Count, scheme.Binders.Count, Variables.Count);
        var own = Variables[..scheme.Binders.Count];
        return Scheme.Close(
            Variables,
            [.. scheme.Context.Select(given => given.Instantiate(own)), .. _constraints],
            scheme.Body.Instantiate(own));
    }
}
