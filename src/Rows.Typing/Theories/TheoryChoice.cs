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

    private bool IsUnordered => Theory is IUnorderedRowTheory;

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
    /// The theory for a term in the context of a checked program. The program's holds if it named one. Otherwise any
    /// will do under which the program's types have the same normal forms.
    /// </summary>
    /// <param name="program">The program's choice, if the context has a program.</param>
    /// <param name="span">The term's place.</param>
    /// <param name="sortsRows">Whether the calculus sorts literal rows under every theory, as Rω does.</param>
    public Result<IRowTheory> Within(TheoryChoice? program, SourceSpan span, bool sortsRows = false)
    {
        if (program is null || program.Theory == Theory
            || (program.By != Chooser.Program && (sortsRows || !(program.IsUnordered || IsUnordered))))
        {
            return Result.Success(Theory);
        }

        return By == Chooser.Nobody
            ? Result.Success(program.Theory)
            : Result.Catch<IRowTheory>(() => throw TheoryErrors.OtherContext(span, program.Name, Name), span);
    }
}
