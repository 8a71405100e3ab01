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
