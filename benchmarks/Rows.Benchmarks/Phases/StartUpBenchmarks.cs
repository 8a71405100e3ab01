using Rows.Typing;

namespace Rows.Benchmarks;

/// <summary>What a host that is already warm pays for a new engine.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class StartUpBenchmarks
{
    private readonly string _term = @"\x y. (x ++ y).name + 1";

    [Benchmark]
    public RhoJudgement NewEngineAndFirstInference() => new RowsEngine().Infer(_term).Value;
}
