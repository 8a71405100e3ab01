using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Target;

/// <summary>
/// Δ: what is in scope beside the base types and the primitives. Each entry sees those before it, and is checked by
/// the call that the context is given to.
/// </summary>
public sealed class FwContext
{
    private FwContext(ImmutableList<Entry> entries) => Entries = entries;

    /// <summary>The base types and the primitives alone.</summary>
    public static FwContext Empty { get; } = new([]);

    internal ImmutableList<Entry> Entries { get; }

    /// <summary>Adds <c>a : K</c>. No type in scope may have the name.</summary>
    public FwContext WithTypeVariable(string name, FwKind kind)
    {
        Guard.IsNotNull(name);
        Guard.IsNotNull(kind);
        return new(Entries.Add(new TypeVariable(name, kind)));
    }

    /// <summary>Adds <c>x : A</c>, which hides an earlier variable of its name.</summary>
    public FwContext WithVariable(string name, FwType type) => WithVariable(name, type, value: null);

    /// <summary>Adds an alias, a newtype or a definition.</summary>
    public FwContext WithDeclaration(FwDecl declaration)
    {
        Guard.IsNotNull(declaration);

        // This throws if the tree is malformed.
        _ = declaration.Summary;
        return new(Entries.Add(new Declared(declaration)));
    }

    /// <summary>
    /// Adds a variable with the value that evaluation gives it, which the caller vouches to have its type.
    /// </summary>
    internal FwContext WithVariable(string name, FwType type, Value? value)
    {
        Guard.IsNotNull(name);
        Guard.IsNotNull(type);
        return new(Entries.Add(new TermVariable(name, type, value)));
    }

    internal abstract record Entry;

    internal sealed record TypeVariable(string Name, FwKind Kind) : Entry;

    internal sealed record TermVariable(string Name, FwType Type, Value? Value) : Entry;

    internal sealed record Declared(FwDecl Declaration) : Entry;
}
