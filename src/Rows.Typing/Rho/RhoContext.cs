using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// The type variables, givens and typed names that an open term may use. It is immutable. What is checked in a context
/// elaborates to a term abstracted over it: its type variables in order, then its givens, then its names.
/// </summary>
public sealed class RhoContext
{
    private RhoContext()
    {
    }

    private RhoContext(RhoContext original) =>
        (Program, Types, Givens, Terms) = (original.Program, original.Types, original.Givens, original.Terms);

    /// <summary>The context of closed terms.</summary>
    public static RhoContext Empty { get; } = new();

    /// <summary>The declarations in scope, where they are not just the checker's own.</summary>
    internal RhoEnvironment? Program { get; private init; }

    internal ImmutableList<(string Name, RhoKind Kind)> Types { get; private init; } = [];

    internal ImmutableList<RhoType> Givens { get; private init; } = [];

    internal ImmutableList<(string Name, RhoScheme Type)> Terms { get; private init; } = [];

    /// <summary>Adds a type variable. A context has one variable of each name.</summary>
    public RhoContext WithTypeVariable(string name, RhoKind kind)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(kind);
        Guard.IsFalse(
            Types.Exists(variable => variable.Name == name),
            nameof(name),
            "The context has a type variable of this name.");
        return new(this) { Types = Types.Add((name, kind)) };
    }

    /// <summary>Adds a constraint that is taken to hold.</summary>
    public RhoContext WithGiven(RhoType constraint)
    {
        Guard.IsNotNull(constraint);
        return new(this) { Givens = Givens.Add(constraint) };
    }

    /// <summary>Adds a term variable, which hides any earlier one of its name.</summary>
    public RhoContext WithVariable(string name, RhoScheme type)
    {
        Guard.IsNotNullOrEmpty(name);
        Guard.IsNotNull(type);
        return new(this) { Terms = Terms.Add((name, type)) };
    }

    internal static RhoContext Of(RhoEnvironment program) => new() { Program = program };
}
