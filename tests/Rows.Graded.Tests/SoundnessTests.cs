using FsCheck;
using FsCheck.Fluent;

namespace Rows.Graded.Tests;

public sealed class SoundnessTests
{
    private static readonly int Samples = LongRun.IsOn ? 30_000 : 1_000;

    private static readonly string[] UseCounts = ["0", "?", "+", "*", "*"];

    private static readonly Dictionary<string, (GradedChecker Checker, string[] Grades)> Algebras = new()
    {
        ["use counts"] = (new GradedChecker(), UseCounts),
        ["intervals"] = (GradedChecker.For(GradeAlgebras.Intervals), [.. UseCounts, "2", "0..2", "0..3", "1..4", "2.."]),
    };

    private static readonly CheckedGradedProgram Library =
        new GradedChecker().Check(GradedParser.ParseProgram(ProgramGenerator.Library).Value).Value;

    // The grades that set a ceiling, stated here so that the model owes nothing to the algebras.
    private static readonly (string Grade, int Most)[] Ceilings =
        [("0", 0), ("1", 1), ("?", 1), ("2", 2), ("0..2", 2), ("1..3", 3), ("0..4", 4), ("0..8", 8)];

    [Theory]
    [InlineData("use counts", 3)]
    [InlineData("intervals", 8)]
    public void AnAcceptedProgramCallsTheProbeNoMoreThanItsGradeAllows(string algebra, int ceilings)
    {
        var (checker, grades) = Algebras[algebra];
        var tight = new int[ceilings];
        Holds(Seeds.Select(seed => new ProgramGenerator(seed, grades).ProbeClient()), client =>
        {
            var term = Text.Term(client.Term);
            var calls = Probe.Calls(term, Library.Definitions);
            foreach (var (index, (grade, most)) in Ceilings.Take(ceilings).Index())
            {
                var type = Text.Type($"![{grade}] (Unit -> Unit) -> {client.Result}");
                if (calls >= most && checker.Check(term, type, Library.Context).Succeeded)
                {
                    Assert.True(calls == most, $"accepted at ![{grade}], but it makes {calls} calls");
                    tight[index]++;
                }
            }
        });

        // The property would hold of a checker that refused everything.
        Assert.All(tight.Take(5), reached => Assert.InRange(reached, 5, int.MaxValue));
    }

    [Theory]
    [InlineData("use counts", true)]
    [InlineData("use counts", false)]
    [InlineData("intervals", true)]
    [InlineData("intervals", false)]
    public void AnInferredTypeIsAcceptedAsAnAnnotation(string algebra, bool typed)
    {
        var (checker, grades) = Algebras[algebra];
        var inferred = 0;
        var generators = Seeds.Select(seed => new ProgramGenerator(seed, grades));
        Holds(generators.Select(generator => typed ? generator.ClosedTerm() : generator.UntypedTerm()), text =>
        {
            if (checker.Infer(Text.Term(text), Library.Context) is { Succeeded: true, Value: var type })
            {
                inferred++;
                var verdict = checker.Check(Text.Term(text), Text.Type(type.Print()), Library.Context);
                Assert.True(verdict.Succeeded, $"{type}\n{verdict}");
            }
        });
        Assert.InRange(inferred, Samples / 10, Samples);
    }

    [Theory]
    [InlineData(@"\p. unit", 0)]
    [InlineData(@"\p. p (p unit)", 2)]
    [InlineData(@"\p. (\u. pair u u) (p unit)", 1)]
    [InlineData(@"\p. first unit (p unit)", 0)]
    [InlineData(@"\p. twice (twice p) unit", 4)]
    [InlineData(@"\p. either p (\u. p (p u)) (inr unit)", 2)]
    public void TheProbeCountsCallsByNeed(string client, int calls) =>
        Assert.Equal(calls, Probe.Calls(Text.Term(client), Library.Definitions));

    private static Gen<int> Seeds => Gen.Choose(0, int.MaxValue - 1);

    private static void Holds<T>(Gen<T> samples, Action<T> property) => Prop.ForAll(samples.ToArbitrary(), property)
        .Check(Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(10, 11).WithMaxTest(Samples));
}
