using Rows.Syntax;
using Rows.Typing;
using Rows.Typing.Solving.Entailment;
using Xunit.Abstractions;

namespace Rows.Testing.Tests;

public sealed class RhoGeneratorsTests(ITestOutputHelper output)
{
    private static readonly RowsEngine Engine = new();

    private static readonly Lazy<RhoProgram[]> Programs =
        new(() => [.. Seeded.Values(RhoGenerators.Programs(), 2_000)]);

    [Fact]
    public void EveryFormIsGenerated()
    {
        Assert.Empty(Forms.Missing<RhoTerm>(Programs.Value));
        Assert.Empty(Forms.Missing<RhoKind>(Seeded.Values(RhoGenerators.Kinds(), 200)));
        Assert.Empty(Enum.GetValues<RhoOperator>()
            .Except(Programs.Value.SelectMany(Subtrees.Of<RhoTerm.Binary>).Select(binary => binary.Operator)));

        // A hole is an annotation that is left out, and the generators leave out the whole of one.
        Assert.Equal([nameof(RhoType.Hole)], Forms.Missing<RhoType>(Programs.Value));
    }

    [Fact]
    public void EverySolverRuleIsUsedByAProgram()
    {
        static IEnumerable<string> Rules(Derivation derivation) =>
            derivation.Premises.SelectMany(Rules).Append(derivation.Rule);

        var used = Programs.Value
            .SelectMany(program => Engine.Check(program).Value.Definitions)
            .SelectMany(definition => Rules(definition.Derivation));

        // Wanted is the hole that a proof fills, which a derivation looks through.
        Assert.Equal([nameof(Rule.Wanted)], Enum.GetNames<Rule>().Except(used));
    }

    [Fact]
    public void EveryRuleOfTheClosureGivesAGoal() => Assert.Equal(
        "ConcatAssocL ConcatAssocR ConcatContainL ConcatContainR ConcatDecay ConcatSwap ContainConcat ContainDecay "
        + "ContainTrans LiftConcat LiftContain Local",
        string.Join(' ', Seeded
            .Values(new Sampler<ClosureProblem>(choices => new(choices, RowTheory.Simple, FactNotation.Rho)), 80)
            .SelectMany(problem => problem.Goals()).Select(goal => goal.Rule).Distinct().Order()));

    [Fact]
    public void MlProgramsHaveNoAnnotationButTheirHelpers()
    {
        var definitions = Seeded.Values(RhoGenerators.MlPrograms(), 100)
            .SelectMany(program => program.Declarations.Cast<RhoDecl.Def>())
            .ToLookup(definition => Subtrees.Of<RhoType>(definition).Count > 0);
        Assert.Equal(["below", "mix", "set", "without"], definitions[true].Select(own => own.Name).Distinct().Order());
        Assert.Contains(definitions[false].SelectMany(Subtrees.Of<RhoArm>), arm => arm.Label is null);
        Assert.NotEmpty(definitions[false].SelectMany(Subtrees.Of<RhoTerm.Concat>));
    }

    [Fact]
    public void InductionsNest() => Assert.Contains(
        Programs.Value.SelectMany(Subtrees.Of<RhoTerm.Ind>), ind => Subtrees.Of<RhoTerm.Ind>(ind.Step).Count > 0);

    [Fact]
    public void ShrinkingKeepsATermWellTyped()
    {
        var terms = RhoGenerators.Terms();
        var shrunk = Enumerable.Range(0, 30).SelectMany(seed => terms.Shrinker(terms.Draw(seed, 50)).Take(40)).ToList();

        Assert.True(shrunk.Count > 500);
        Assert.All(shrunk, sample => Assert.True(Engine.Infer(sample.Value).Succeeded, sample.ToString()));
    }

    [Fact]
    public void ACounterexampleShrinksToAFewLinesOfSource()
    {
        var report = Seeded.Fails(Claim.ForAll(
            RhoGenerators.Programs(),
            program => Claim.That(Subtrees.Of<RhoTerm.Case>(program).Count == 0, () => "it has a case")));

        var shrunk = report[report.IndexOf("-- shrunk", StringComparison.Ordinal)..].Split("with exception")[0];
        Assert.True(Engine.Check(shrunk).Succeeded, shrunk);
        Assert.InRange(shrunk.Length, 1, 400);
    }

    [Fact]
    public void RowsAreValidInTheirTheory() => Assert.All(
        Seeded.Values(RhoGenerators.Rows(RowTheory.Minimal), 100),
        row => Assert.InRange(Assert.IsType<RhoType.Row>(row).Entries.Length, 0, 1));

    [Theory]
    [InlineData(Annotations.Some, 60)]
    [InlineData(Annotations.Signatures, 35)]
    [InlineData(Annotations.None, 25)]
    public void AcceptanceRate(Annotations annotations, int leastPercent)
    {
        const int Count = 1_000;
        var accepted = Seeded.Values(RhoGenerators.Programs(null, annotations), Count)
            .Count(program => Engine.Check(program).Succeeded);

        output.WriteLine($"λρ⇒, {annotations}: inference accepts {accepted} of {Count} programs");
        Assert.InRange(100 * accepted / Count, leastPercent, 100);
    }
}
