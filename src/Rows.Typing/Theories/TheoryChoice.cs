using Rows.Syntax;

namespace Rows.Typing;

/// <summary>The row theory that something is checked under, and who chose it.</summary>
internal sealed record TheoryChoice(IRowTheory Theory, TheoryChoice.Chooser By)
{
    internal enum Chooser
    {
        Nobody,
        Host,
        Program,
    }

    private string Name => new CheckedTheory(Theory).Name;

    private bool IsBinding => By == Chooser.Program || Theory is IUnorderedRowTheory;

    public static TheoryChoice Of(IRowTheory? told) =>
        told is null ? new(RowTheory.Simple, Chooser.Nobody) : new(told, Chooser.Host);

    /// <summary>The choice for a program, which may name a built-in theory or the host's own.</summary>
    public Result<TheoryChoice> For(TheoryLine? line) => line is null ? Result.Success(this) : Result.Catch(
        () =>
        {
            var named = line.Name == Name
                ? Theory
                : RowTheory.BuiltIn.FirstOrDefault(theory => theory.Name == line.Name)
                    ?? throw TheoryErrors.Unknown(line, RowTheory.BuiltIn.Select(theory => theory.Name).Union([Name]));
            return By == Chooser.Nobody || named == Theory
                ? new TheoryChoice(named, Chooser.Program)
                : throw TheoryErrors.NotAsTold(line, Name);
        },
        line.Span);

    /// <summary>
    /// The theory for a term in the context of a checked program. The program's holds if it named one, or if its rows
    /// are unordered. Types are the same under all ordered theories, so otherwise any of those will do.
    /// </summary>
    public Result<IRowTheory> Within(TheoryChoice? program, SourceSpan span) => Result.Catch(
        () => program switch
        {
            null => Theory,
            _ when program.Theory == Theory || (!program.IsBinding && Theory is not IUnorderedRowTheory) => Theory,
            _ when By == Chooser.Nobody => program.Theory,
            _ => throw TheoryErrors.OtherContext(span, program.Name, Name),
        },
        span);
}
