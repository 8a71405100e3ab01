using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The wording of the faults in the choice of a row theory.</summary>
internal static class TheoryErrors
{
    public static Fault Unknown(TheoryLine line, IEnumerable<string> known) => new(Diagnostic.Error(
        "ROW0232",
        line.Span,
        $"there is no row theory '{line.Name}'",
        [.. Spelling.Suggest(line.Name, known), $"the theories are {string.Join(", ", known)}"]));

    public static Fault NotAsTold(TheoryLine line, string told) => new(Diagnostic.Error(
        "ROW0233",
        line.Span,
        $"this program names the row theory '{line.Name}', but the checker was told to use '{told}'",
        "remove this line, or else the option that sets the theory"));

    public static Fault OtherContext(SourceSpan span, string theory, string told) => new(Diagnostic.Error(
        "ROW0233",
        span,
        $"the context is that of a program under the row theory '{theory}', but the checker was told to use '{told}'"));

    public static Diagnostic OtherModule(SourceSpan span, string theory) => Diagnostic.Error(
        "ROW0233", span, $"it names the row theory '{theory}', so a program that imports it must name that too");

    public static Diagnostic NotCarriedOver(SourceSpan span, string theory, Diagnostic cause) => Diagnostic.Error(
        "ROW0234",
        span,
        $"what the host has added to the engine does not check under the row theory '{theory}'",
        new Note(cause.Message, cause.Span));
}
