namespace Rows.Reversible;

/// <summary>A program that has been checked. It is immutable, and may serve many threads.</summary>
public sealed class CheckedReversibleProgram
{
    internal CheckedReversibleProgram(ImmutableArray<ReversibleDefinition> definitions, ReversibleContext context)
    {
        Definitions = definitions;
        Context = context;
    }

    /// <summary>Each <c>term</c> and <c>expr</c>, in order.</summary>
    public ImmutableArray<ReversibleDefinition> Definitions { get; }

    /// <summary>The program's declarations, for checking and running further terms that name them.</summary>
    public ReversibleContext Context { get; }
}
