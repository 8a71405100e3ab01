using Rows.Syntax;

namespace Rows.Typing;

/// <summary>A definition of Rω that has been checked.</summary>
public sealed class RwDefinition : CheckedDefinition<RwType>
{
    internal RwDefinition(RwDeclared.Term definition)
        : base(definition.Name, definition.Span) => Checked = definition;

    /// <summary>Its type, in normal form but under the program's aliases.</summary>
    public override RwType Type => field ??= RwQuoter.Of(Checked.Type, Checked.Aliases);

    /// <summary>Why its body has that type.</summary>
    public Derivation Derivation => new RwExplanation(Checked.Aliases).Of(Checked.Body!);

    internal RwDeclared.Term Checked { get; }
}
