namespace Rows;

/// <summary>A program that has been checked, in any calculus. It is immutable, and threads may share it.</summary>
/// <typeparam name="TDefinition">The calculus's definitions.</typeparam>
/// <typeparam name="TContext">The calculus's contexts.</typeparam>
public abstract class CheckedProgram<TDefinition, TContext>
{
    private protected CheckedProgram(ImmutableArray<TDefinition> definitions) => Definitions = definitions;

    /// <summary>The definitions, in order.</summary>
    public ImmutableArray<TDefinition> Definitions { get; }

    /// <summary>A context in which all that the program declares is in scope.</summary>
    public abstract TContext Context { get; }

    /// <summary>Each definition with its type, one to a line.</summary>
    public sealed override string ToString() => string.Join('\n', Definitions);
}
