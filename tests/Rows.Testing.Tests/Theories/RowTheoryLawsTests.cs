using CaseInsensitiveRows;
using FsCheck;
using Rows.Typing;

namespace Rows.Testing.Tests;

public sealed class RowTheoryLawsTests
{
    private static readonly Dictionary<string, Func<IRowTheory, IReadOnlyList<string>, Property>> Laws = new()
    {
        [nameof(RowTheoryLaws.Determinism)] = RowTheoryLaws.Determinism,
        [nameof(RowTheoryLaws.Validity)] = RowTheoryLaws.Validity,
        [nameof(RowTheoryLaws.Permutation)] = RowTheoryLaws.Permutation,
        [nameof(RowTheoryLaws.Containment)] = RowTheoryLaws.Containment,
        [nameof(RowTheoryLaws.Combination)] = RowTheoryLaws.Combination,
        [nameof(RowTheoryLaws.Subtraction)] = RowTheoryLaws.Subtraction,
        [nameof(RowTheoryLaws.Swap)] = RowTheoryLaws.Swap,
    };

    [Theory]
    [InlineData("simple")]
    [InlineData("scoped")]
    [InlineData("minimal")]
    [InlineData("unordered")]
    [InlineData("unordered-scoped")]
    public void ABuiltInTheoryIsLawful(string name) =>
        Seeded.Holds(RowTheoryLaws.All(RowTheory.Named(name)), cases: 1_000);

    [Fact]
    public void TheExampleIsLawful() => Seeded.Holds(RowTheoryLaws.All(new CaseInsensitiveTheory()), cases: 1_000);

    [Theory]
    [InlineData(TheoryFlaw.Throws, "Containment", "Locate threw InvalidOperationException: not today")]
    [InlineData(TheoryFlaw.GivesNullKeys, "Validity", "KeyOf gave null")]
    [InlineData(TheoryFlaw.KeysDrift, "Determinism", "this law fails: a ")]
    [InlineData(TheoryFlaw.RefusesTheEmptyRow, "Validity", "the empty row is valid")]
    [InlineData(TheoryFlaw.CombinesRepeatedLabels, "Validity", "a ⊙ b is valid")]
    [InlineData(TheoryFlaw.OnlySorts, "Permutation", "the inverse takes c to b")]
    [InlineData(TheoryFlaw.LocatesOutOfRange, "Containment", "out of range")]
    [InlineData(TheoryFlaw.LocatesByPosition, "Containment", "matched fields whose keys differ")]
    [InlineData(TheoryFlaw.LocatesOnlyNeighbours, "Containment", "then a ≲ c")]
    [InlineData(TheoryFlaw.CombinesToOnePlace, "Combination", "gave one place twice")]
    [InlineData(TheoryFlaw.CombinesOnlySingletons, "Combination", "(a ⊙ b) ⊙ c is a ⊙ (b ⊙ c)")]
    [InlineData(TheoryFlaw.LocatesScopedRowsFromTheLeft, "Combination", "b ≲ a ⊙ b, from the right")]
    [InlineData(TheoryFlaw.SubtractsThePrefix, "Subtraction", "without b")]
    [InlineData(TheoryFlaw.SwapsScopedRows, "Swap", "since swap is allowed")]
    public void AnUnlawfulTheoryIsCaught(TheoryFlaw flaw, string law, string statement)
    {
        Assert.Contains(statement, Seeded.Fails(Laws[law](new UnlawfulTheory(flaw), [])), StringComparison.Ordinal);
        Assert.Contains("seed", Seeded.Fails(RowTheoryLaws.All(new UnlawfulTheory(flaw))), StringComparison.Ordinal);
    }

    [Fact]
    public void AnUnorderedTheoryMustLetItsRowsBeSorted()
    {
        var theory = new UnorderedTheory("unlawful", new UnlawfulTheory(TheoryFlaw.OnlySorts));
        Assert.Contains("stable sorting", Seeded.Fails(RowTheoryLaws.Sorting(theory)), StringComparison.Ordinal);
        Seeded.Holds(RowTheoryLaws.Sorting(new UnlawfulTheory(TheoryFlaw.OnlySorts)));
    }

    [Fact]
    public void ACounterexampleIsShrunkToTheGivenLabels() => Assert.Contains(
        """a = <"id">, b = <"id">, c = <>""",
        Seeded.Fails(RowTheoryLaws.Swap(new UnlawfulTheory(TheoryFlaw.SwapsScopedRows), "id")),
        StringComparison.Ordinal);

    [Fact]
    public void NullsAreRefused()
    {
        Assert.Throws<ArgumentNullException>(() => RowTheoryLaws.All(null!));
        Assert.Throws<ArgumentException>(() => RowTheoryLaws.All(RowTheory.Simple, "a", null!));
    }
}
