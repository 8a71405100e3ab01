namespace Rows;

/// <summary>A remark under a diagnostic.</summary>
public readonly record struct Note
{
    internal Note(string message, SourceSpan span = default) =>
        (Message, Span) = (DiagnosticRenderer.EscapeLayout(message), span);

    /// <summary>The remark, in one line.</summary>
    public string Message { get; }

    /// <summary>The place that it speaks of, if that is not the diagnostic's own.</summary>
    public SourceSpan Span { get; }

    /// <summary>A remark with no place of its own.</summary>
    public static implicit operator Note(string message) => new(message);

    internal void Deconstruct(out string message, out SourceSpan span) => (message, span) = (Message, Span);
}
