namespace Rows.Graded;

/// <summary>A program that has been checked. It is immutable, and serves any thread.</summary>
public sealed class CheckedGradedProgram
{
    internal CheckedGradedProgram(ImmutableArray<GradedDefinition> definitions, SourceSpan span) =>
        (Definitions, Span) = (definitions, span);

    /// <summary>The definitions and postulates, in order.</summary>
    public ImmutableArray<GradedDefinition> Definitions { get; }

    /// <summary>A context in which a term can use the definitions.</summary>
    public GradedContext Context =>
        field ??= Definitions.Aggregate(GradedContext.Empty, (context, definition) => context.With(definition));

    internal SourceSpan Span { get; }
}
