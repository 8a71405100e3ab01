using Rows.Syntax;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Shows evidence as a derivation.</summary>
/// <param name="show">Prints a constraint in the notation of the calculus.</param>
internal sealed class EvidenceExplanation(Func<Ty, string> show)
{
    /// <summary>Each field of the rows, by its label, with the place that it is sent to.</summary>
    public static string Places(IEnumerable<Ty> rows, IEnumerable<int> places, Func<Ty, string> show)
    {
        var labels = rows.Select(row => (Ty.Row)row.Head())
            .SelectMany(row => Enumerable.Range(0, row.Count).Select(row.LabelAt));
        return string.Join(", ", labels.Zip(places, (label, place) => $"{show(label)} ↦ {Literals.Integer(place)}"));
    }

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
        Evidence.Indexed { Places: [] } => null,
        Evidence.Indexed { Rule: Rule.ContainConcrete } map => Places([map.Contain.Part], map.Places, show),
        Evidence.Indexed { Rule: Rule.ConcatConcrete } map =>
            Places([map.Concat.Left, map.Concat.Right], map.Places, show),
        Evidence.Indexed picked =>
            $"the {(picked.Rule == Rule.TCSuper ? "superclass" : "field")} at {Literals.Integer(picked.Places[0])}",
        Evidence.Under { Rule: Rule.LiftContain or Rule.LiftConcat or Rule.IndLift } under =>
            $"under {show(under.Function)}",
        Evidence.ByInstance { Instance.Span: { File: not null } declared } => $"the instance at {declared}",
        { Rule: Rule.Local } => "a given",
        _ => null,
    };
}
