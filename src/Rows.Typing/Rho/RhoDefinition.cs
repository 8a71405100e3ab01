using Rows.Syntax;

namespace Rows.Typing;

/// <summary>A definition of λρ⇒ that has been checked.</summary>
public sealed class RhoDefinition : CheckedDefinition<RhoScheme>
{
    private readonly AliasTable _aliases;

    internal RhoDefinition(Global.Definition definition, AliasTable aliases)
        : base(definition.Name, definition.Span) => (Checked, _aliases) = (definition, aliases);

    /// <summary>
    /// Its type, with any <c>Ind</c> that its body needs. Attached as its signature, this is accepted.
    /// </summary>
    public override RhoScheme Type => field ??= RhoQuoter.Scheme(Checked.Type, _aliases);

    /// <summary>Why its body has that type.</summary>
    public Derivation Derivation => new RhoExplanation(_aliases).Of(Checked.Body.Value);

    internal Global.Definition Checked { get; }
}
