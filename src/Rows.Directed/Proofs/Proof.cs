using Rows.Syntax;

namespace Rows.Directed;

/// <summary>
/// A derivation of a sequent. Only the rules can make one, so to hold it is to know that the sequent holds.
/// </summary>
public sealed class Proof
{
    private static readonly PrintOptions Shown = PrintOptions.OneLine with { Unicode = true };

    private readonly Limits _limits;

    internal Proof(ProofStep step, DirectedSequent conclusion, SourceSpan span, DirectedContext context, Limits limits)
    {
        Step = step;
        Conclusion = conclusion;
        Span = span;
        Context = context;
        _limits = limits;
    }

    /// <summary>The last rule, which holds the proofs of its premises.</summary>
    public ProofStep Step { get; }

    /// <summary>The sequent that is proved. The order of its wires and hypotheses does not matter.</summary>
    public DirectedSequent Conclusion { get; }

    /// <summary>The term that the last rule comes from, if any.</summary>
    public SourceSpan Span { get; }

    internal DirectedContext Context { get; }

    /// <summary>The proof in the form that can be rendered. As HTML, it shows the wires of every sequent.</summary>
    public Derivation Derivation => new(
        Step.Rule,
        Span,
        () => Conclusion.Print(Shown with { Limits = _limits }),
        () => Step.Premises.Select(premise => premise.Derivation),
        Evidence,
        () => Diagram(default) is { HasWires: true } diagram ? diagram.Draw() : null);

    /// <summary>The wires of the conclusion as an SVG image, with the hypotheses above and the goal below.</summary>
    public Result<string> DrawWires(CancellationToken cancellation = default) =>
        Result.Catch(() => Diagram(cancellation).Draw(), Span);

    /// <summary>The conclusion.</summary>
    public override string ToString() => Conclusion.ToString();

    private WireDiagram Diagram(CancellationToken cancellation) =>
        new(Conclusion, Context, new Budget(_limits, cancellation));

    private string? Evidence() => Step switch
    {
        ProofStep.Lemma step => step.Name,
        ProofStep.Substitute step => step.Substitution.ToString(),
        ProofStep.Cut step => $"on {step.Hypothesis}",
        ProofStep.HomLeft step when Diagram(default) is var wires =>
            $"{step.Hypothesis}, with {step.Source} in {wires.ZoneOf(step.Source)} "
                + $"and {step.Target} in {wires.ZoneOf(step.Target)}",
        ProofStep.EndLeft step => $"{step.Hypothesis} at {Copies(step.Type.Name, step.Contravariant, step.Covariant)}",
        ProofStep.CoendRight step => Copies(step.Type.Name, step.Contravariant, step.Covariant),
        _ => null,
    };

    private static string Copies(string bound, DirectedObject minus, DirectedObject plus) =>
        $"{minus.Print(Shown)}/{bound}-, {plus.Print(Shown)}/{bound}+";
}
