namespace Rows;

/// <summary>One thing that is wrong with a program.</summary>
public sealed class Diagnostic
{
    private Diagnostic(string code, Severity severity, SourceSpan span, string message, ImmutableArray<Note> notes)
    {
        Code = code;
        Severity = severity;
        Span = span;
        Message = DiagnosticRenderer.EscapeLayout(message);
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
