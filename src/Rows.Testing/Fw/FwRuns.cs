using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing;

/// <summary>Checks and runs generated terms, under limits that stop a faulty run soon.</summary>
internal static class FwRuns
{
    private const string Stuck = "ROW0508";

    private static readonly Limits Limits = new() { EvaluationSteps = 1_000_000, ValueSize = 1_000_000 };

    public static FwChecker Checker { get; } = new(Limits);

    public static FwEvaluator Evaluator { get; } = new(Limits);

    public static FwReduction Reduction { get; } = new(Limits);

    public static FwContext Context => FwGenerators.TermContext;

    public static void HasType(FwTerm term, FwType type, string what)
    {
        var verdict = Checker.Check(term, type, Context);
        Claim.That(verdict.Succeeded, () => $"{what} does not have the type {type}:\n{verdict}\n{term}");
    }

    /// <summary>The text of the value, or the message of the error.</summary>
    public static string Outcome(Result<FwValue> run) =>
        run.Succeeded ? run.Value.ToString() : $"error: {run.Diagnostics[0].Message}";

    public static string Fast(FwTerm term) => Outcome(Evaluator.Evaluate(term, Context));

    /// <summary>The outcome of small steps. The evaluator only prints the value that they end in.</summary>
    public static string Slow(FwTerm term) =>
        Outcome(Reduction.Evaluate(term, Context).Then(value => Evaluator.Evaluate(value, Context)));

    /// <summary>The terms that a term steps to, up to a value or a run-time error. None may be stuck.</summary>
    public static IEnumerable<FwTerm> Steps(FwTerm term)
    {
        Result<FwTerm?> step;
        for (; (step = Reduction.Step(term, Context)).Recovered is { } next; term = next)
        {
            yield return next;
        }

        Claim.That(step.Diagnostics is not [{ Code: Stuck }, ..], () => $"a step is missing: {step}");
    }
}
