namespace Rows.Testing.Tests;

public sealed class IxTheoremTests
{
    [Fact]
    public void NormalFormsKeepTheirType() => Seeded.Holds(IxTheorems.NormalFormsKeepTheirType(), cases: 1_000);

    [Fact]
    public void NormalizingTwiceChangesNothing() =>
        Seeded.Holds(IxTheorems.NormalizingTwiceChangesNothing(), cases: 500);

    [Fact]
    public void NormalFormsKeepTheirMeaning() => Seeded.Holds(IxTheorems.NormalFormsKeepTheirMeaning(), cases: 500);

    [Fact]
    public void ConversionAgreesWithMeaning() => Seeded.Holds(IxTheorems.ConversionAgreesWithMeaning(), cases: 1_000);

    [Fact]
    public void SortsAreStratified() => Seeded.Holds(IxTheorems.SortsAreStratified(), cases: 500);

    [Fact]
    public void Refusal() => Seeded.Holds(IxTheorems.Refusal(), cases: 1_000);

    [Fact]
    public void PrintThenParse() => Seeded.Holds(IxTheorems.PrintThenParse());

    [Fact]
    public void Substitution() => Seeded.Holds(IxTheorems.TermSubstitution(), cases: 300);
}
