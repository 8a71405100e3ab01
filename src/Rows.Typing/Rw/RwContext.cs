using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// The type variables, givens and typed names that an open term may use. It is immutable. What is checked in a context
/// translates to a term abstracted over it: its type variables in order, then its givens, then its names.
/// </summary>
public sealed class RwContext
{
    private RwContext()
    {
    }

    private RwContext(RwContext original) =>
        (Program, Types, Givens, Terms) = (original.Program, original.Types, original.Givens, original.Terms);

    /// <summary>The context of closed terms.</summary>
    public static RwContext Empty { get; } = new();

    /// <summary>The declarations in scope.</summary>
    internal RwEnvironment Program { get; private init; } = new();

    internal ImmutableList<(string Name, RwKind Kind)> Types { get; private init; } = [];

    internal ImmutableList<RwType> Givens { get; private init; } = [];

    internal ImmutableList<(string Name, RwType Type)> Terms { get; private init; } = [];

    /// <summary>Adds a type variable. A context has one variable of each name.</summary>
    public RwContext WithTypeVariable(string name, RwKind kind)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(kind);
        Guard.IsFalse(
            Types.Exists(variable => variable.Name == name),
            nameof(name),
            "The context has a type variable of this name.");
        return new(this) { Types = Types.Add((name, kind)) };
    }

    /// <summary>Adds a predicate that is taken to hold.</summary>
    public RwContext WithGiven(RwType predicate)
    {
        Guard.IsNotNull(predicate);
        return new(this) { Givens = Givens.Add(predicate) };
    }

    /// <summary>Adds a term variable, which hides any earlier one of its name.</summary>
    public RwContext WithVariable(string name, RwType type)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(type);
        return new(this) { Terms = Terms.Add((name, type)) };
    }

    internal static RwContext Of(RwEnvironment program) => new() { Program = program };
}
