using Rows.Syntax;

namespace Rows.Testing.Tests;

public sealed class FwTheoremTests
{
    [Fact]
    public void LocalConfluence() => Seeded.Holds(FwTheorems.LocalConfluence(), cases: 500);

    [Fact]
    public void StrongNormalization() => Seeded.Holds(FwTheorems.StrongNormalization(), cases: 500);

    [Fact]
    public void EquivalenceAgreesWithNormalForms() =>
        Seeded.Holds(FwTheorems.EquivalenceAgreesWithNormalForms(), cases: 2_000);

    [Fact]
    public void Progress() => Seeded.Holds(FwTheorems.Progress(), cases: 300);

    [Fact]
    public void Preservation() => Seeded.Holds(FwTheorems.Preservation());

    [Fact]
    public void EvaluatorAgreesWithSmallSteps() => Seeded.Holds(FwTheorems.EvaluatorAgreesWithSmallSteps(), cases: 300);

    [Fact]
    public void CompactEvidenceAgreesWithExpansion() =>
        Seeded.Holds(FwTheorems.CompactEvidenceAgreesWithExpansion(), cases: 1_000);

    [Fact]
    public void Refusal() => Seeded.Holds(FwTheorems.Refusal(), cases: 1_000);

    [Fact]
    public void APolymorphicValuePrintsTheSameHoweverItIsHeld()
    {
        var identity = FwBuilder.Fun("a", FwBuilder.Star, a => a);
        var map = new FwTerm.IndexMap(FwBuilder.Star, [], FwBuilder.Types(), []);
        var half = new FwTerm.Lift(FwBuilder.Star, FwBuilder.Star, identity, map).Project(1);
        Assert.Equal(FwRuns.Fast(half), FwRuns.Fast(half.Expand()));
    }

    [Fact]
    public void PrintThenParse() => Seeded.Holds(FwTheorems.PrintThenParse(), cases: 100);

    [Fact]
    public void PrintThenParseTypes() => Seeded.Holds(FwTheorems.PrintThenParseTypes());

    [Fact]
    public void TermSubstitution() => Seeded.Holds(FwTheorems.TermSubstitution());

    [Fact]
    public void TypeSubstitution() => Seeded.Holds(FwTheorems.TypeSubstitution(), cases: 500);

    [Fact]
    public void TypeInTermSubstitution() => Seeded.Holds(FwTheorems.TypeInTermSubstitution());
}
