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

/// <summary>Each phase alone, on each program at two sizes. The ratios are the cost of ten times the size.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PhaseBenchmarks
{
    private Func<bool> _phase = null!;

    [Params("wide 1000", "chain 1000", "generic 256", "geq 256", "shown 100", "alias 20", "givens 100", Priority = -1)]
    public string Program { get; set; } = "";

    [ParamsAllValues]
    public Phase Phase { get; set; }

    [GlobalSetup(Target = nameof(Small))]
    public void PrepareSmall() => _phase = Prepare(scale: 1);

    [GlobalSetup(Target = nameof(Large))]
    public void PrepareLarge() => _phase = Prepare(scale: 10);

    [Benchmark(Baseline = true)]
    public bool Small() => _phase();

    [Benchmark]
    public bool Large() => _phase();

    // Each phase keeps its own input alive and nothing else, so that it pays for no other's memory.
    private static Func<bool> Running<TInput, TOutput>(TInput input, Func<TInput, Result<TOutput>> phase)
    {
        _ = phase(input).Value;
        return () => phase(input).Succeeded;
    }

    private Func<bool> Prepare(int scale)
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
