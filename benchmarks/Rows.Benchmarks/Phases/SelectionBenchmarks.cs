using Rows.Target;
using Rows.Typing;

namespace Rows.Benchmarks;

/// <summary>Selecting the first and the last of 1,000 fields through a row-polymorphic getter, 100,000 times.</summary>
public class SelectionBenchmarks
{
    private CheckedFwProgram _first = null!;
    private CheckedFwProgram _last = null!;

    /// <summary>The minimal theory has no row of several fields.</summary>
    [Params("simple", "scoped")]
    public string Theory { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => (_first, _last) = (Selecting("f0"), Selecting("f999"));

    [Benchmark(Baseline = true)]
    public FwValue First() => new FwEvaluator().Evaluate(_first).Value;

    [Benchmark]
    public FwValue Last() => new FwEvaluator().Evaluate(_last).Value;

    private CheckedFwProgram Selecting(string field) => EvaluatorBenchmarks.Translate(
        $"""
        {RecordPrograms.Numbered(1000)}
        def get r = r.{field}
        def loop : Int -> Int -> Int = \n acc. if n == 0 then acc else loop (n - 1) (acc + get record)
        def main = loop 100000 0
        """,
        Theory == "simple" ? RowTheory.Simple : RowTheory.Scoped);
}
