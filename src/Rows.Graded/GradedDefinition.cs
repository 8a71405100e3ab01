namespace Rows.Graded;

/// <summary>A definition or a postulate that has been checked.</summary>
public sealed class GradedDefinition : CheckedDefinition<GradedType>
{
    internal GradedDefinition(string name, GradedType type, GradedTerm? body, SourceSpan span)
        : base(name, span) => (Type, Body) = (type, body);

    /// <summary>The type as it was written, or else as it was inferred.</summary>
    public override GradedType Type { get; }

    /// <summary>The term. It is null for a postulate, as which a signature with a faulty body is recovered.</summary>
    public GradedTerm? Body { get; }
}
