namespace Rows.Directed;

/// <summary>A program whose every definition is proved.</summary>
public sealed class CheckedDirectedProgram
{
    internal CheckedDirectedProgram(ImmutableArray<DirectedDefinition> definitions, DirectedContext context)
    {
        Definitions = definitions;
        Context = context;
    }

    /// <summary>The definitions, in order.</summary>
    public ImmutableArray<DirectedDefinition> Definitions { get; }

    /// <summary>All that the program declares, for further proofs to use.</summary>
    public DirectedContext Context { get; }
}

/// <summary>A proved definition.</summary>
public sealed class DirectedDefinition
{
    internal DirectedDefinition(string name, DirectedJudgement body)
    {
        Name = name;
        Body = body;
    }

    /// <summary>The name that calls use.</summary>
    public string Name { get; }

    /// <summary>The sequent that is proved.</summary>
    public DirectedSequent Type => Body.Type;

    /// <summary>The term that proves it.</summary>
    public DirectedJudgement Body { get; }
}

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
