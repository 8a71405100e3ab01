using Rows.Syntax;
using Rows.Typing;
using Rows.Typing.Solving.Entailment;
using Xunit.Abstractions;

namespace Rows.Testing.Tests;

public sealed class RwGeneratorsTests(ITestOutputHelper output)
{
    private static readonly RwChecker Checker = new();

    private static readonly Lazy<RwProgram[]> Programs = new(() => [.. Seeded.Values(RwGenerators.Programs(), 1_000)]);

    [Fact]
    public void EveryFormIsGenerated()
    {
        var types = Seeded.Values(RwGenerators.Types(new RwKind.Star()), 200).Select(open => open.Type);

        Assert.Empty(Forms.Missing<RwTerm>(Programs.Value));

        // A hole is an annotation that is left out, and the generators leave out the whole of one.
        Assert.Equal([nameof(RwType.Hole)], Forms.Missing<RwType>([.. Programs.Value, .. types]));
    }

    [Fact]
    public void EverySolverRuleOnRowsIsUsedByAProgram()
    {
        static IEnumerable<string> Rules(Derivation derivation) =>
            derivation.Premises.SelectMany(Rules).Append(derivation.Rule);

        var used = Programs.Value
            .SelectMany(program => Checker.Check(program).Value.Definitions)
            .SelectMany(definition => Rules(definition.Derivation));

        // Rows are sorted, so there is no ConcatPermute. The rules that the note has go by its names.
        string[] rules =
        [
            "N-AX", "N-REFL", "N-TRANS", "N-≲LIFT", "N-⊙LIFT", "N-⊙≲L", "N-⊙≲R",
            nameof(Rule.ContainConcrete), nameof(Rule.ContainEmpty), nameof(Rule.ContainConcat),
            nameof(Rule.ContainMerge), nameof(Rule.ConcatConcrete), nameof(Rule.ConcatEmptyL),
            nameof(Rule.ConcatEmptyR), nameof(Rule.ConcatSwap), nameof(Rule.ConcatAssocL), nameof(Rule.ConcatAssocR),
        ];
        Assert.Empty(rules.Except(used));
    }

    [Fact]
    public void ShrinkingKeepsATermWellTyped()
    {
        var terms = RwGenerators.Terms();
        var shrunk = Enumerable.Range(0, 30).SelectMany(seed => terms.Shrinker(terms.Draw(seed, 50)).Take(40)).ToList();

        Assert.True(shrunk.Count > 500);
        Assert.All(
            shrunk, sample => Assert.True(Checker.Infer(sample.Value, RwGenerators.Context).Succeeded, $"{sample}"));
    }

    [Fact]
    public void RowsAreWellKindedInTheirTheory() => Assert.All(
        Seeded.Values(RwGenerators.Rows(RowTheory.Minimal), 100),
        row => Assert.IsType<RwKind.Row>(new RwChecker(RowTheory.Minimal).KindOf(row, RwGenerators.Context).Value));

    [Theory]
    [InlineData(Annotations.Some, 50)]
    [InlineData(Annotations.Signatures, 20)]
    public void AcceptanceRate(Annotations annotations, int leastPercent)
    {
        const int Count = 1_000;
        var accepted = Seeded.Values(RwGenerators.Programs(null, annotations), Count)
            .Count(program => Checker.Check(program).Succeeded);

        output.WriteLine($"Rω, {annotations}: the checker accepts {accepted} of {Count} programs");
        Assert.InRange(100 * accepted / Count, leastPercent, 100);
    }
}
