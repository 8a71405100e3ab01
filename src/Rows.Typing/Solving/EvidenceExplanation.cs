using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Shows evidence as a derivation.</summary>
/// <param name="show">Prints a constraint in the notation of the calculus.</param>
internal sealed class EvidenceExplanation(Func<Ty, string> show)
{
    public static string Places(IEnumerable<int> places) =>
        $"places [{string.Join(", ", places.Select(place => Literals.Integer(place)))}]";

    public Derivation Of(Evidence evidence, SourceSpan span)
    {
        var (wanted, found) = (evidence.Conclusion.Zonk(), evidence.Found);

        // ContainDecay, ConcatDecay:  a constraint at μ₀    μ₀ ≤ μ₁  ⟹  the same at μ₁, with the same evidence
        if (wanted is Ty.Contain or Ty.Concat && wanted.Parts[0] != found.Conclusion.Zonk().Parts[0])
        {
            return new Derivation(
                wanted is Ty.Contain ? "ContainDecay" : "ConcatDecay",
                span,
                () => show(wanted),
                () => [Of(found, span)]);
        }

        return new Derivation(
            found.Rule.ToString(),
            span,
            () => show(wanted),
            () => found.Premises.Select(premise => Of(premise, span)),
            () => Remark(found, show));
    }

    /// <summary>What a rule chose, where its premises do not show it.</summary>
    public static string? Remark(Evidence found, Func<Ty, string> show) => found switch
    {
        Evidence.Indexed indexed => Places(indexed.Places),
        Evidence.Under { Rule: Rule.LiftContain or Rule.LiftConcat or Rule.IndLift } under =>
            $"under {show(under.Function)}",
        Evidence.ByInstance { Instance.Span: { File: not null } declared } => $"the instance at {declared}",
        { Rule: Rule.Local } => "a given",
        _ => null,
    };
}
