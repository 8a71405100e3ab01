namespace Rows.Graded;

/// <summary>A declaration that has been checked.</summary>
public sealed class GradedDefinition
{
    internal GradedDefinition(string name, GradedType type, GradedTerm? body, SourceSpan span) =>
        (Name, Type, Body, Span) = (name, type, body, span);

    /// <summary>The declared name.</summary>
    public string Name { get; }

    /// <summary>The type as it was written, or else as it was inferred.</summary>
    public GradedType Type { get; }

    /// <summary>The term. It is null for a postulate, as which a signature with a faulty body is recovered.</summary>
    public GradedTerm? Body { get; }

    /// <summary>Where the name is declared.</summary>
    public SourceSpan Span { get; }
}
