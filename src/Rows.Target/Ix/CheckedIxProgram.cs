namespace Rows.Target;

/// <summary>A program of Ix that has been checked. Its postulates are among its definitions.</summary>
public sealed class CheckedIxProgram : CheckedProgram<IxDefinition, IxContext>
{
    internal CheckedIxProgram(ImmutableArray<IxDefinition> definitions, IxContext context)
        : base(definitions) => Context = context;

    /// <inheritdoc/>
    public override IxContext Context { get; }
}
