namespace Rows.Target;

/// <summary>An Ix program that has been checked. It is immutable, and any number of threads may use it.</summary>
public sealed class CheckedIxProgram
{
    internal CheckedIxProgram(ImmutableArray<IxDefinition> definitions, IxContext context) =>
        (Definitions, Context) = (definitions, context);

    /// <summary>The program's own definitions and postulates, in order.</summary>
    public ImmutableArray<IxDefinition> Definitions { get; }

    /// <summary>
    /// Everything that is in scope at the end of the program. Pass it to an <see cref="IxChecker"/> to normalise a
    /// term there, or to check further declarations.
    /// </summary>
    public IxContext Context { get; }
}
