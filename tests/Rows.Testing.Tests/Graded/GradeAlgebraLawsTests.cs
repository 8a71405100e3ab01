using FsCheck;
using FsCheck.Fluent;
using Rows.Graded;

namespace Rows.Testing.Tests;

public sealed class GradeAlgebraLawsTests
{
    private static readonly Config Seeded = Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(10, 11);

    private static readonly Arbitrary<UseCount> UseCounts = Gen.Elements(Enum.GetValues<UseCount>()).ToArbitrary();

    private static readonly Gen<long> End = Gen.Frequency(
        (6, Gen.Choose(0, 7).Select(small => (long)small)),
        (1, Gen.Elements(1L << 31, 1L << 32, long.MaxValue / 2, long.MaxValue - 1, long.MaxValue)));

    private static readonly Arbitrary<UseInterval> Intervals = (
        from x in End
        from y in End
        from bounded in Gen.Elements(true, true, false)
        select new UseInterval(Math.Min(x, y), bounded ? Math.Max(x, y) : null)).ToArbitrary();

    private static readonly Dictionary<string, Func<IGradeAlgebra<UseCount>, Arbitrary<UseCount>, Property>> Laws = new()
    {
        [nameof(GradeAlgebraLaws.Addition)] = GradeAlgebraLaws.Addition,
        [nameof(GradeAlgebraLaws.Multiplication)] = GradeAlgebraLaws.Multiplication,
        [nameof(GradeAlgebraLaws.Distribution)] = GradeAlgebraLaws.Distribution,
        [nameof(GradeAlgebraLaws.Order)] = GradeAlgebraLaws.Order,
        [nameof(GradeAlgebraLaws.Join)] = GradeAlgebraLaws.Join,
        [nameof(GradeAlgebraLaws.Monotonicity)] = GradeAlgebraLaws.Monotonicity,
        [nameof(GradeAlgebraLaws.Division)] = GradeAlgebraLaws.Division,
        [nameof(GradeAlgebraLaws.Closure)] = GradeAlgebraLaws.Closure,
        [nameof(GradeAlgebraLaws.Spelling)] = GradeAlgebraLaws.Spelling,
    };

    [Fact]
    public void UseCountsAreLawful() =>
        GradeAlgebraLaws.All(GradeAlgebras.UseCounts, UseCounts).Check(Seeded.WithMaxTest(2_000));

    [Fact]
    public void IntervalsAreLawfulEvenWhereTheyOverflow() =>
        GradeAlgebraLaws.All(GradeAlgebras.Intervals, Intervals).Check(Seeded.WithMaxTest(5_000));

    [Theory]
    [InlineData(Slip.AddsLikeJoin, "Addition", "r + 0 = r")]
    [InlineData(Slip.MultipliesToTheLeft, "Multiplication", "· is commutative")]
    [InlineData(Slip.MultipliesToTheLeft, "Distribution", "r · 0 = 0")]
    [InlineData(Slip.CoversStrictly, "Order", "r covers r")]
    [InlineData(Slip.JoinsToTheTop, "Join", "r ⊓ r = r")]
    [InlineData(Slip.SaturatesToZero, "Monotonicity", "+ preserves covering")]
    [InlineData(Slip.AlwaysDividesToOne, "Division", "(r/s) · s covers r")]
    [InlineData(Slip.NeverDividesByAtMostOne, "Division", "r/s")]
    [InlineData(Slip.ClosesToOne, "Closure", "the closure of r covers r")]
    [InlineData(Slip.SpellsInWords, "Spelling", "a spelling can stand in")]
    public void AnUnlawfulAlgebraIsCaught(Slip slip, string law, string statement)
    {
        var (algebra, config) = (new UnlawfulAlgebra(slip), Seeded.WithMaxTest(500));
        Laws[law](GradeAlgebras.UseCounts, UseCounts).Check(config);

        var failure = Assert.ThrowsAny<Exception>(() => Laws[law](algebra, UseCounts).Check(config));
        Assert.Contains(statement, failure.Message, StringComparison.Ordinal);
        failure = Assert.ThrowsAny<Exception>(() => GradeAlgebraLaws.All(algebra, UseCounts).Check(config));
        Assert.Contains("Falsifiable", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void NullsAreRefused()
    {
        Assert.Throws<ArgumentNullException>(() => GradeAlgebraLaws.All(null!, UseCounts));
        Assert.Throws<ArgumentNullException>(() => GradeAlgebraLaws.All(GradeAlgebras.UseCounts, null!));
    }
}
