using Rows.Syntax;
using Rows.Target;

namespace Rows.Testing.Tests;

public sealed class FwGeneratorTests
{
    private static readonly FwTypedTerm[] Terms = [.. Seeded.Values(FwGenerators.Terms(), 300)];

    [Fact]
    public void EveryFormIsGenerated()
    {
        Assert.Empty(Forms.Missing<FwTerm>(Terms.Select(typed => typed.Term)));
        Assert.Empty(Forms.Missing<FwType>(Seeded.Values(FwGenerators.Types(), 100)));
        Assert.Empty(Forms.Missing<FwKind>(Seeded.Values(FwGenerators.Kinds(), 20)));
        Assert.Empty(Forms.Missing<FwDecl>(Seeded.Values(FwGenerators.Programs(), 5)));
    }

    [Fact]
    public void AMissingFormIsNoticed() => Assert.Contains(
        nameof(FwTerm.Fold), Forms.Missing<FwTerm>(Terms.Take(50).Select(typed => typed.Term.Expand())));

    [Fact]
    public void MostTermsHaveAValueAndSomeRaiseAnError() => Assert.InRange(
        Terms.Count(typed => !new FwEvaluator().Evaluate(typed.Term, FwGenerators.Context).Succeeded),
        1,
        Terms.Length / 5);

    [Fact]
    public void ShrunkTermsAreWellTyped()
    {
        var terms = FwGenerators.Terms();
        var shrunk = Enumerable.Range(0, 10).SelectMany(seed => terms.Shrinker(terms.Draw(seed, 50)).Take(50));
        Assert.All(
            shrunk.Select(sample => sample.Value),
            typed => Assert.Empty(new FwChecker().Check(typed.Term, typed.Type, FwGenerators.Context).Diagnostics));
    }

    [Fact]
    public void ASampleNamesItsCompactEvidence()
    {
        var (number, row) = (FwBuilder.IntType, FwBuilder.Types(FwBuilder.IntType, FwBuilder.IntType));
        var evidence = new FwTerm.Partition(FwBuilder.Star, [number], [number], row, [1, 0]);
        Assert.StartsWith(
            "-- compact evidence: Partition [1] [0]\ndef main",
            new FwTypedTerm(FwBuilder.Let("e", evidence, _ => FwBuilder.Int(0)), number).ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void ASamplePrintsAsAProgram() => Assert.All(
        Enumerable.Range(0, 40).Select(seed => FwGenerators.Terms().Draw(seed, 30).ToString()),
        text => Assert.Empty(FwParser.ParseProgram(text).Then(program => new FwChecker().Check(program)).Diagnostics));
}
