namespace Rows.Graded;

/// <summary>A program that has been checked. Its postulates are among its definitions.</summary>
public sealed class CheckedGradedProgram : CheckedProgram<GradedDefinition, GradedContext>
{
    internal CheckedGradedProgram(ImmutableArray<GradedDefinition> definitions, SourceSpan span)
        : base(definitions) => Span = span;

    /// <inheritdoc/>
    public override GradedContext Context =>
        field ??= Definitions.Aggregate(GradedContext.Empty, (context, definition) => context.With(definition));

    internal SourceSpan Span { get; }
}
