using Rows.Syntax;

namespace Rows.Target;

/// <summary>
/// The names that an open Ix term may use, each of them once. What is added here is checked by each call that is
/// given the context; the declarations of a <see cref="CheckedIxProgram.Context"/> are never checked again.
/// </summary>
public sealed class IxContext
{
    internal IxContext(IxScope scope, ImmutableList<IxDecl>? added = null) => (Scope, Added) = (scope, added ?? []);

    /// <summary>No names.</summary>
    public static IxContext Empty { get; } = new(IxScope.Empty);

    internal IxScope Scope { get; }

    internal ImmutableList<IxDecl> Added { get; }

    /// <summary>Γ, x : T</summary>
    public IxContext WithVariable(string name, IxTerm type)
    {
        Guard.IsNotNull(name);
        Guard.IsNotNull(type);
        return new(Scope, Added.Add(new IxDecl.Postulate(name, type) { Span = type.Span }));
    }

    /// <summary>Adds a definition or a postulate.</summary>
    public IxContext WithDeclaration(IxDecl declaration)
    {
        Guard.IsNotNull(declaration);
        return new(Scope, Added.Add(declaration));
    }
}
