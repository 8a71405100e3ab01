using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Something that has been shown to hold: that a term has a type, or that a predicate is entailed.</summary>
public sealed class RwJudgement
{
    private readonly RwTyped _typed;
    private readonly Limits _limits;

    internal RwJudgement(RwTyped typed, RwDeclared.Term closed, Limits limits) =>
        (_typed, Closed, _limits) = (typed, closed, limits);

    /// <summary>The term's type, or the predicate, in normal form. It prints as text that parses back.</summary>
    public RwType Type => field ??= RwQuoter.Of(_typed.Type, Closed.Aliases);

    /// <summary>Why it holds.</summary>
    public Derivation Derivation => new RwExplanation(Closed.Aliases).Of(_typed);

    internal RwDeclared.Term Closed { get; }

    /// <summary>The term, or the evidence, as <c>main</c> of a self-contained Ix program.</summary>
    /// <returns>The program, or a diagnostic if it needs E-SING where Ix has no coercion.</returns>
    public Result<IxProgram> Translate(CancellationToken cancellation = default) =>
        RwTranslation.Of([Closed], new Budget(_limits, cancellation));

    /// <summary>The type, or the predicate.</summary>
    public override string ToString() => Type.ToString();
}
