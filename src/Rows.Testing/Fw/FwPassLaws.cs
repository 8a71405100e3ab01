using FsCheck;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing;

/// <summary>
/// Checks a pass of your own over Fω⊗⊕ terms. It is given the terms of <see cref="FwGenerators.Terms"/>, and may call
/// <see cref="FwTerm.Expand"/> to be rid of compact evidence.
/// </summary>
public static class FwPassLaws
{
    /// <summary>If E : A, then pass(E) : A.</summary>
    public static Property KeepsTypes(Func<FwTerm, FwTerm> pass)
    {
        Guard.IsNotNull(pass);
        return Claim.ForAll(FwGenerators.Terms(), typed => Output(pass, typed));
    }

    /// <summary>The pass keeps the type, and the value if there is one. It may remove a run-time error.</summary>
    public static Property KeepsValues(Func<FwTerm, FwTerm> pass) => Keeps(pass, run => run.Succeeded);

    /// <summary>The pass keeps the type, and the value or the run-time error.</summary>
    public static Property KeepsValuesAndErrors(Func<FwTerm, FwTerm> pass) => Keeps(pass, _ => true);

    private static Property Keeps(Func<FwTerm, FwTerm> pass, Func<Result<FwValue>, bool> matters)
    {
        Guard.IsNotNull(pass);
        return Claim.ForAll(FwGenerators.Terms(), typed =>
        {
            var output = Output(pass, typed);
            if (FwRuns.Evaluator.Evaluate(typed.Term, FwRuns.Context) is var run && matters(run))
            {
                var (before, after) = (FwRuns.Outcome(run), FwRuns.Fast(output));
                Claim.That(before == after, () => $"the pass changes the outcome from {before} to {after}:\n{output}");
            }
        });
    }

    private static FwTerm Output(Func<FwTerm, FwTerm> pass, FwTypedTerm typed)
    {
        var output = pass(typed.Term) ?? throw Claim.Refuted("the pass gives null");
        FwRuns.HasType(output, typed.Type, "the output of the pass");
        return output;
    }
}
