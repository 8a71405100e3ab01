using Rows.Syntax;
using Rows.Target;

namespace Rows.Benchmarks;

/// <summary>A phase of λρ⇒.</summary>
public enum Phase
{
    Parse,
    Infer,
    Elaborate,
    CheckTarget,
    Evaluate,
}

/// <summary>
/// Each phase alone, on each program at two sizes. A small result dies before the collector meets it, and a large one
/// cannot. So the small program is also run ten times with the results kept, which gives the collector the same work.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PhaseBenchmarks
{
    private const int Scale = 10;

    // Runs the phase so many times, and keeps the results until the end.
    private Func<int, Array> _phase = null!;

    [Params("wide 1000", "chain 1000", "generic 256", "geq 256", "shown 100", "alias 20", "givens 100", Priority = -1)]
    public string Program { get; set; } = "";

    [ParamsAllValues]
    public Phase Phase { get; set; }

    [GlobalSetup(Targets = [nameof(Small), nameof(SmallAndKept)])]
    public void PrepareSmall() => _phase = Prepare(scale: 1);

    [GlobalSetup(Target = nameof(Large))]
    public void PrepareLarge() => _phase = Prepare(Scale);

    [Benchmark(Baseline = true)]
    public Array Small() => _phase(1);

    [Benchmark(OperationsPerInvoke = Scale)]
    public Array SmallAndKept() => _phase(Scale);

    [Benchmark]
    public Array Large() => _phase(1);

    // Each phase keeps its own input alive and nothing else, so that it pays for no other's memory.
    private static Func<int, Array> Running<TInput, TOutput>(TInput input, Func<TInput, Result<TOutput>> phase) =>
        times => Enumerable.Range(0, times).Select(_ => phase(input).Value).ToArray();

    private Func<int, Array> Prepare(int scale)
    {
        var (words, rows) = (Program.Split(' '), new RowsEngine());
        var text = RecordPrograms.Named(words[0], scale * int.Parse(words[1], provider: null));
        return Phase switch
        {
            Phase.Parse => Running(text, source => RhoParser.ParseProgram(source)),
            Phase.Infer => Running(RhoParser.ParseProgram(text).Value, program => rows.Check(program)),
            Phase.Elaborate => Running(rows.Check(text).Value, program => program.Translate()),
            Phase.CheckTarget => Running(Target(), program => new FwChecker().Check(program)),

            // Only the run: a checked program keeps its compiled code.
            _ => Running(new FwChecker().Check(Target()).Value, program => new FwEvaluator().Evaluate(program)),
        };

        FwProgram Target() => rows.Check(text).Value.Translate().Value;
    }
}
