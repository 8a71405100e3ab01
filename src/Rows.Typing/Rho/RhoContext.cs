using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// The type variables, givens and typed names that an open term may use. It is immutable. What is checked in a context
/// translates to a term abstracted over it: its type variables in order, then its givens, then its names.
/// </summary>
public sealed class RhoContext
{
    private RhoContext(
        RhoEnvironment? program, TheoryChoice? theory, Assumptions<RhoKind, RhoType, RhoScheme> assumed) =>
        (Program, Theory, Assumed) = (program, theory, assumed);

    /// <summary>The context of closed terms.</summary>
    public static RhoContext Empty { get; } = new(null, null, new([], [], []));

    /// <summary>The declarations in scope, where they are not just the checker's own.</summary>
    internal RhoEnvironment? Program { get; }

    /// <summary>The theory that a checked program's declarations were checked under.</summary>
    internal TheoryChoice? Theory { get; }

    internal Assumptions<RhoKind, RhoType, RhoScheme> Assumed { get; }

    /// <summary>Adds a type variable. A context has one variable of each name.</summary>
    public RhoContext WithTypeVariable(string name, RhoKind kind) =>
        new(Program, Theory, Assumed.WithTypeVariable(name, kind));

    /// <summary>Adds a constraint that is taken to hold.</summary>
    public RhoContext WithGiven(RhoType constraint) => new(Program, Theory, Assumed.WithGiven(constraint));

    /// <summary>Adds a term variable, which hides any earlier one of its name.</summary>
    public RhoContext WithVariable(string name, RhoScheme type) =>
        new(Program, Theory, Assumed.WithVariable(name, type));

    internal static RhoContext Of(RhoEnvironment program, TheoryChoice? theory = null) =>
        new(program, theory, Empty.Assumed);
}
