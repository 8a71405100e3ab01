namespace Rows.Directed;

/// <summary>A term that proves a sequent.</summary>
public sealed class DirectedJudgement
{
    private readonly DirectedContext _context;
    private readonly Limits _limits;

    internal DirectedJudgement(DirectedTerm term, DirectedSequent type, DirectedContext context, Limits limits)
    {
        Term = term;
        Type = type;
        _context = context;
        _limits = limits;
    }

    /// <summary>The term.</summary>
    public DirectedTerm Term { get; }

    /// <summary>The sequent that it proves.</summary>
    public DirectedSequent Type { get; }

    /// <summary>Builds the proof rule by rule. That writes out every inner sequent, so it may pass a limit.</summary>
    public Result<Proof> Elaborate(CancellationToken cancellation = default) =>
        Result.Catch(
            () => new TermChecker(_context, new Budget(_limits, cancellation)).Elaborate(Type, Term), Term.Span);
}
