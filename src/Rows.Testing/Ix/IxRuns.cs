using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing;

/// <summary>Checks and normalises generated terms, under limits that stop a faulty run soon.</summary>
internal static class IxRuns
{
    public static IxChecker Checker { get; } = new(new Limits { EvaluationSteps = 10_000_000 });

    public static void HasType(IxTerm term, IxTerm type, string what)
    {
        var verdict = Checker.Check(term, type);
        Claim.That(verdict.Succeeded, () => $"{what} does not have the type {type}:\n{verdict}\n{term}");
    }

    public static IxTerm NormalForm(IxTerm term, IxTerm type) =>
        Claim.Succeeds(Checker.Normalize(term.As(type)), "the term has no normal form");
}
