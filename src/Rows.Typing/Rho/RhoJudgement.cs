using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// Something that has been shown to hold: that a term has a type, or that a constraint follows from givens.
/// </summary>
public sealed class RhoJudgement
{
    private readonly RhoTyped _typed;

    internal RhoJudgement(RhoEnvironment environment, RhoTyped typed, Global.Definition closed) =>
        (Environment, _typed, Closed) = (environment, typed, closed);

    /// <summary>The term's type, or the constraint, in normal form. It prints as text that parses back.</summary>
    public RhoScheme Type => field ??= RhoQuoter.Scheme(_typed.Type, Environment.Aliases);

    /// <summary>Why it holds.</summary>
    public Derivation Derivation => new RhoExplanation(Environment.Aliases).Of(_typed);

    internal RhoEnvironment Environment { get; }

    internal Global.Definition Closed { get; }

    /// <summary>The term, or the evidence, as <c>main</c> of a self-contained Fω⊗⊕ program.</summary>
    public Result<FwProgram> Translate(CancellationToken cancellation = default) =>
        Result.Catch(() => Translation(cancellation).Program, Closed.Span);

    /// <summary>The type, or the constraint.</summary>
    public override string ToString() => Type.ToString();

    internal RhoTranslation Translation(CancellationToken cancellation) =>
        RhoTranslation.Of([new RhoDeclared.OfTerm(Closed, Environment.Aliases)], Environment, cancellation);
}
