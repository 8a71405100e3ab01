namespace Rows;

/// <summary>
/// Why a judgement holds: a rule, and the derivations of its premises. Each part is computed when it is first asked
/// for, so a proof costs nothing until it is shown. A text too large to compute is a short remark that says so.
/// </summary>
public sealed class Derivation
{
    private readonly Lazy<string> _conclusion;
    private readonly Lazy<ImmutableArray<Derivation>> _premises;
    private readonly Lazy<string?> _evidence;

    /// <summary>The functions must be pure, since two threads may call one at once. They may raise a fault.</summary>
    /// <param name="rule">The name of the rule.</param>
    /// <param name="span">The phrase that the judgement is about.</param>
    /// <param name="conclusion">Prints the judgement.</param>
    /// <param name="premises">Makes the premises, and must not ask for theirs.</param>
    /// <param name="evidence">Prints the evidence.</param>
    /// <param name="figure">Draws an <c>svg</c> element, in which the user's text is already escaped.</param>
    internal Derivation(
        string rule,
        SourceSpan span,
        Func<string> conclusion,
        Func<IEnumerable<Derivation>>? premises = null,
        Func<string?>? evidence = null,
        Func<string?>? figure = null)
    {
        Rule = rule;
        Span = span;
        Figure = figure;
        _conclusion = new(conclusion, LazyThreadSafetyMode.PublicationOnly);
        _premises = new(() => [.. premises?.Invoke() ?? []], LazyThreadSafetyMode.PublicationOnly);
        _evidence = new(evidence ?? (() => null), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The name of the last rule.</summary>
    public string Rule { get; }

    /// <summary>The phrase that the judgement is about.</summary>
    public SourceSpan Span { get; }

    /// <summary>The judgement that the rule concludes.</summary>
    public string Conclusion => OrRemark(() => _conclusion.Value)!;

    /// <summary>What the rule builds or chooses, such as a term or a substitution, if anything.</summary>
    public string? Evidence => OrRemark(() => _evidence.Value);

    /// <summary>The derivations of the rule's premises, in order.</summary>
    /// <exception cref="RowsException">Computing them passes a limit.</exception>
    public ImmutableArray<Derivation> Premises => Attempt(() => _premises.Value).Value;

    internal Func<string?>? Figure { get; }

    /// <summary>Shows the whole derivation. One too big for a page is cut into numbered lemmas.</summary>
    /// <returns>The text, or a diagnostic if it would pass <see cref="Limits.OutputSize"/>.</returns>
    public Result<string> Render(
        ExplainFormat format = ExplainFormat.Text, Limits? limits = null, CancellationToken cancellation = default)
    {
        var page = new ProofPage(this, new Budget(limits ?? Limits.Default, cancellation));
        Action write = format switch
        {
            ExplainFormat.Text => new TextProof(page).Write,
            ExplainFormat.Latex => new LatexProof(page).Write,
            ExplainFormat.Html => new HtmlProof(page).Write,
            _ => ThrowHelper.ThrowArgumentOutOfRangeException<Action>(nameof(format)),
        };
        return Attempt(() =>
        {
            write();
            return page.Text;
        });
    }

    /// <summary>The last rule and its conclusion.</summary>
    public override string ToString() => $"[{Rule}] {Conclusion}";

    /// <summary>The parts as a renderer needs them: one that cannot be computed ends the rendering.</summary>
    internal (string Conclusion, string? Evidence, ImmutableArray<Derivation> Premises) Force() =>
        (_conclusion.Value, _evidence.Value, _premises.Value);

    private string? OrRemark(Func<string?> compute) => Attempt(compute) switch
    {
        { Succeeded: true } text => text.Recovered,
        var failure => $"({failure.Diagnostics[0].Message})",
    };

    private Result<T> Attempt<T>(Func<T> compute)
    {
        try
        {
            return Result.Catch(compute, Span);
        }
        catch (RowsException failure)
        {
            // This is how printing a tree reports a limit.
            return Result.Failure<T>(failure.Diagnostics[0].OrAt(Span));
        }
    }
}
