using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// The type variables, givens and typed names that an open term may use. It is immutable. What is checked in a context
/// translates to a term abstracted over it: its type variables in order, then its givens, then its names.
/// </summary>
public sealed class RwContext
{
    private RwContext(
        RwEnvironment program, TheoryChoice? theory, Assumptions<RwKind, RwType, RwType> assumed) =>
        (Program, Theory, Assumed) = (program, theory, assumed);

    /// <summary>The context of closed terms.</summary>
    public static RwContext Empty { get; } = new(new RwEnvironment(), null, new([], [], []));

    /// <summary>The declarations in scope.</summary>
    internal RwEnvironment Program { get; }

    /// <summary>The theory that a checked program's declarations were checked under.</summary>
    internal TheoryChoice? Theory { get; }

    internal Assumptions<RwKind, RwType, RwType> Assumed { get; }

    /// <summary>Adds a type variable. A context has one variable of each name.</summary>
    public RwContext WithTypeVariable(string name, RwKind kind) =>
        new(Program, Theory, Assumed.WithTypeVariable(name, kind));

    /// <summary>Adds a constraint that is taken to hold.</summary>
    public RwContext WithGiven(RwType constraint) => new(Program, Theory, Assumed.WithGiven(constraint));

    /// <summary>Adds a term variable, which hides any earlier one of its name.</summary>
    public RwContext WithVariable(string name, RwType type) =>
        new(Program, Theory, Assumed.WithVariable(name, type));

    internal static RwContext Of(RwEnvironment program, TheoryChoice? theory = null) =>
        new(program, theory, Empty.Assumed);
}
