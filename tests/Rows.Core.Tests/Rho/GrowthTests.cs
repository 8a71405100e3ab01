using Rows.Benchmarks;
using Rows.Syntax;
using Rows.Target;

namespace Rows.Core.Tests;

/// <summary>Ten times the size allocates under fifteen times the bytes, in every phase.</summary>
public sealed class GrowthTests
{
    [Theory]
    [InlineData("wide", 150, true)]
    [InlineData("chain", 100, true)]
    [InlineData("generic", 256, false)]
    [InlineData("geq", 256, false)]
    [InlineData("shown", 20, false)]
    [InlineData("alias", 20, true)]
    [InlineData("givens", 100, true)]
    public void EachPhaseGrowsLinearly(string workload, int size, bool printsLinearly) => AssertLinear(
        n => RecordPrograms.Named(workload, n), size, printsLinearly);

    [Theory]
    [InlineData("def lifted = wrap record  def s{0} = isSome (wrap record).f{0}")]
    [InlineData("def s{0} = first (lifted : Pi[N] (Lift Option Wide))")]
    [InlineData("def s{0} = (record : Pi Wide).f{0}")]
    [InlineData("def s{0} = (record : Pi Backwards).f{0}")]
    public void AWideRowMetAtManyPlacesIsCheckedOnce(string use)
    {
        string Program(int n) => RecordPrograms.Lines(
            [RecordPrograms.Numbered(n), $"type Wide = <{string.Join(", ", RecordPrograms.Each(n, i => $"f{i} : Int"))}>"],
            [$"type Backwards = <{string.Join(", ", RecordPrograms.Each(n, i => $"f{i} : Int").Reverse())}>"],
            [@"def wrap : forall r. Pi[N] r -> Pi[N] (Lift Option r) = \x. ind (\d. Pi[N] (Lift Option d)) r (\l acc. acc ++ {(l) = Some x.(l)}) {}"],
            [@"def lifted = wrap record  def first : forall r. Pi (Lift Option r) -> Int = \_. 1"],
            Enumerable.Range(0, n).Select(i => string.Format(null, use, i)));

        var rows = new RowsEngine();
        long Cost(int n) =>
            Program(n) is var text
                ? Allocated(() => rows.Fw.Check(rows.Check(text).Value.Translate().Value).Value).Bytes
                : 0;
        Cost(20);
        Assert.InRange((double)Cost(1000) / Cost(100), 1, 15);
    }

    private static void AssertLinear(Func<int, string> program, int size, bool printed)
    {
        Phases(program(size), printed);
        var (small, large) = (Phases(program(size), printed), Phases(program(10 * size), printed));
        Assert.All(
            small, phase => Assert.True(large[phase.Key] < 15 * phase.Value, $"{phase}, then {large[phase.Key]}"));
    }

    private static Dictionary<string, long> Phases(string text, bool printed)
    {
        var (rows, costs) = (new RowsEngine(), new Dictionary<string, long>());
        T Phase<T>(string name, Func<T> run)
        {
            (var result, costs[name]) = Allocated(run);
            return result;
        }

        var parsed = Phase("parse", () => RhoParser.ParseProgram(text).Value);
        var typed = Phase("infer", () => rows.Check(parsed).Value);
        var target = Phase("elaborate", () => typed.Translate().Value);
        var accepted = Phase("check", () => rows.Fw.Check(target).Value);
        Phase("evaluate", () => new FwEvaluator().Evaluate(accepted).Value);

        // The printed evidence of a fold is quadratic in the width of its row.
        if (printed)
        {
            var translation = Phase("print", () => target.Print());
            Phase("check printed", () => rows.Fw.Check(FwParser.ParseProgram(translation).Value).Value);
        }

        return costs;
    }

    private static (T Result, long Bytes) Allocated<T>(Func<T> run)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = run();
        return (result, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
