using Rows.Target;

namespace Rows.Testing.Tests;

public sealed class FwSpecializerLawsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(12)]
    [InlineData(100_000)]
    public void SpecialisingKeepsTypesValuesAndErrors(int fuel) => Seeded.Holds(
        FwPassLaws.KeepsValuesAndErrors(
            term => new FwSpecializer { Fuel = fuel }.Specialize(term, FwGenerators.Context).Value),
        cases: 100);
}
