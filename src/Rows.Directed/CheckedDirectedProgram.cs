namespace Rows.Directed;

/// <summary>A program whose every definition is proved.</summary>
public sealed class CheckedDirectedProgram : CheckedProgram<DirectedDefinition, DirectedContext>
{
    internal CheckedDirectedProgram(ImmutableArray<DirectedDefinition> definitions, DirectedContext context)
        : base(definitions) => Context = context;

    /// <inheritdoc/>
    public override DirectedContext Context { get; }
}
