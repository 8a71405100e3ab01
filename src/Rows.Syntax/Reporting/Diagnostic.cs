namespace Rows;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>The program is accepted, but is probably not what was meant.</summary>
    Warning,

    /// <summary>The program is refused, or its run has failed.</summary>
    Error,
}

/// <summary>One thing that is wrong with a program.</summary>
public sealed class Diagnostic
{
    private Diagnostic(string code, Severity severity, SourceSpan span, string message, ImmutableArray<Note> notes)
    {
        Code = code;
        Severity = severity;
        Span = span;
        Message = message;
        Notes = notes;
    }

    /// <summary>A stable code, such as <c>ROW0301</c>.</summary>
    public string Code { get; }

    /// <summary>Whether the program is refused.</summary>
    public Severity Severity { get; }

    /// <summary>Where the fault is.</summary>
    public SourceSpan Span { get; }

    /// <summary>What is wrong, in one line.</summary>
    public string Message { get; }

    /// <summary>Hints, and other places that matter.</summary>
    public ImmutableArray<Note> Notes { get; }

    /// <summary>The report in MSBuild's form, followed by the source line and the notes.</summary>
    public override string ToString() => DiagnosticRenderer.Render(this, colour: false);

    internal static Diagnostic Error(string code, SourceSpan span, string message, params ImmutableArray<Note> notes) =>
        new(code, Severity.Error, span, message, notes);

    internal static Diagnostic Warning(
        string code, SourceSpan span, string message, params ImmutableArray<Note> notes) =>
        new(code, Severity.Warning, span, message, notes);

    internal Diagnostic WithNote(Note note) => new(Code, Severity, Span, Message, Notes.Add(note));

    /// <summary>Gives a place to a diagnostic that was raised where none was known.</summary>
    internal Diagnostic OrAt(SourceSpan span) => new(Code, Severity, Span.Or(span), Message, Notes);
}

/// <summary>A remark under a diagnostic.</summary>
public readonly record struct Note
{
    internal Note(string message, SourceSpan span = default) => (Message, Span) = (message, span);

    /// <summary>The remark, in one line.</summary>
    public string Message { get; }

    /// <summary>The place that it speaks of, if that is not the diagnostic's own.</summary>
    public SourceSpan Span { get; }

    /// <summary>A remark with no place of its own.</summary>
    public static implicit operator Note(string message) => new(message);

    internal void Deconstruct(out string message, out SourceSpan span) => (message, span) = (Message, Span);
}
