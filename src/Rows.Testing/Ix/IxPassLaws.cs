using FsCheck;
using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Checks a pass of your own over closed Ix terms. It is given each one as <c>(M : T)</c>.</summary>
public static class IxPassLaws
{
    /// <summary>If M : T, then pass(M) checks against T, for the terms of <see cref="IxGenerators.Terms"/>.</summary>
    public static Property KeepsTypes(Func<IxTerm, IxTerm> pass)
    {
        Guard.IsNotNull(pass);
        return Claim.ForAll(IxGenerators.Terms(), typed => Output(pass, typed));
    }

    /// <summary>The pass keeps the type and the value, for the terms of <see cref="IxGenerators.DataTerms"/>.</summary>
    public static Property KeepsValues(Func<IxTerm, IxTerm> pass)
    {
        Guard.IsNotNull(pass);
        return Claim.ForAll(IxGenerators.DataTerms(), typed =>
        {
            var output = Output(pass, typed);
            var (before, after) = (IxRuns.NormalForm(typed.Term, typed.Type), IxRuns.NormalForm(output, typed.Type));
            Claim.That(before == after, () => $"the pass changes the value from {before} to {after}:\n{output}");
        });
    }

    private static IxTerm Output(Func<IxTerm, IxTerm> pass, IxTypedTerm typed)
    {
        var output = pass(typed.Term.As(typed.Type)) ?? throw Claim.Refuted("the pass gives null");
        IxRuns.HasType(output, typed.Type, "the output of the pass");
        return output;
    }
}
