using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows;

/// <summary>
/// Runs Rω: the translation is checked and normalised in Ix, and <c>main</c> read back at its Rω type.
/// </summary>
internal static class RwEvaluation
{
    private const string Main = Named.Main;

    public static Result<RwValue> Of(RwJudgement judgement, Limits limits, CancellationToken cancellation) =>
        Run(judgement.Translate(cancellation), judgement.Closed, limits, cancellation);

    public static Result<RwValue> Of(CheckedRwProgram program, Limits limits, CancellationToken cancellation) =>
        program.Declared.OfType<RwDeclared.Term>().LastOrDefault(term => term.Name == Main) is { } main
            ? Run(program.Translate(cancellation), main, limits, cancellation)
            : Result.Failure<RwValue>(
                TextErrors.NoSuchDefinition(program.Span, Main, program.Definitions.Select(found => found.Name)));

    private static Result<RwValue> Run(
        Result<IxProgram> translation, RwDeclared.Term main, Limits limits, CancellationToken cancellation)
    {
        var checker = new IxChecker(limits);
        return translation
            .Then(program => new IxChecker(limits.ForTranslation()).Check(program, cancellation))
            .Then(accepted => checker.Inspect(
                new IxTerm.Var(Main), accepted.Context, probe => RwReading.Of(probe, main.Type), cancellation))
            .Select(reading => new RwValue(reading, main, limits))
            .OrAt(main.Span);
    }
}
