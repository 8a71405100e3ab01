using Rows.Syntax;

namespace Rows.Typing;

/// <summary>What an upper-case name in a type stands for.</summary>
internal abstract record TypeName
{
    internal sealed record Constant(Ty.Con Type) : TypeName;

    /// <param name="Declaration">The alias as written.</param>
    /// <param name="Template">Its meaning, with any kind that it leaves open taken to be <c>*</c>.</param>
    /// <param name="HasOpenKinds">
    /// Whether each use must choose kinds of its own, and so read the declaration again.
    /// </param>
    internal sealed record Alias(RhoDecl.Alias Declaration, AliasTemplate Template, bool HasOpenKinds) : TypeName;

    /// <summary>A name whose declaration has a fault.</summary>
    internal sealed record Broken : TypeName;
}
