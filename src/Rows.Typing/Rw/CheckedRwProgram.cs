using Rows.Syntax;

namespace Rows.Typing;

/// <summary>
/// An Rω program that has been checked, and is not translated until that is asked for. Its postulates are not among its
/// definitions, and a later definition of a name hides an earlier one.
/// </summary>
public sealed class CheckedRwProgram : CheckedProgram<RwDefinition, RwContext>
{
    private readonly RwEnvironment _environment;
    private readonly TheoryChoice _theory;
    private readonly Limits _limits;
    private readonly bool _isWhole;

    internal CheckedRwProgram(
        RwProgram program, List<RwDeclared> declared, RwEnvironment environment, TheoryChoice theory, Limits limits)
        : base(
            [.. declared.OfType<RwDeclared.Term>()
                .Where(term => term.Body is not null)
                .Select(term => new RwDefinition(term))])
    {
        (Declared, _environment, _theory, _limits, Span) = (declared, environment, theory, limits, program.Span);
        _isWhole = declared.Count == program.Declarations.Length;
    }

    /// <summary>A context in which all that the program declares is in scope.</summary>
    /// <exception cref="InvalidOperationException">The program is what was recovered of one with errors.</exception>
    public override RwContext Context => RwContext.Of(Whole()._environment, _theory);

    internal IReadOnlyList<RwDeclared> Declared { get; }

    internal SourceSpan Span { get; }

    /// <summary>The program as a self-contained Ix program, with as much of the row library as it uses.</summary>
    /// <returns>The program, or a diagnostic if it needs E-SING where Ix has no coercion.</returns>
    /// <exception cref="InvalidOperationException">The program is what was recovered of one with errors.</exception>
    public Result<IxProgram> Translate(CancellationToken cancellation = default) =>
        RwTranslation.Of(Whole().Declared, new Budget(_limits, cancellation));

    private CheckedRwProgram Whole() =>
        _isWhole ? this : ThrowHelper.ThrowInvalidOperationException<CheckedRwProgram>("The program has errors.");
}
