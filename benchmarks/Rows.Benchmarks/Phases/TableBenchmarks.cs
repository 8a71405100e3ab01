using Rows.Target;
using Rows.Typing;
using static System.FormattableString;

namespace Rows.Benchmarks;

/// <summary>Joining, grouping and sorting, beside LINQ. Both sides make their rows in the measured call.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class TableBenchmarks
{
    private CheckedFwProgram _program = null!;

    [Params("join", "group", "sort")]
    public string Operation { get; set; } = "";

    [Params(10_000, 100_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var operation = Operation switch
        {
            "join" => @"join rows rows (\a. a.key) (\b. b.id) (\a b. {id = a.id, other = b.key})",
            "group" => @"groupBy rows (\a. mod a.key 1000) (\a. a.id) (\k ids. {key = k, total = sum ids})",
            _ => "tsort rows #key true",
        };
        _program = EvaluatorBenchmarks.Translate(
            Invariant($$"""
                import Table
                def rows = map (\i. {id = i, key = mod (i * 7919) {{Count}}}) (range {{Count}})
                def main = nrows ({{operation}})
                """),
            RowTheory.Simple);
        if (Rows().ToString() != Invariant($"{Linq()}"))
        {
            throw new InvalidOperationException("The two programs give different results.");
        }
    }

    [Benchmark(Baseline = true)]
    public int Linq()
    {
        var rows = Enumerable.Range(0, Count).Select(i => new Pair(i, i * 7919L % Count)).ToList();
        var result = Operation switch
        {
            "join" => rows.Join(rows, a => a.Key, b => b.Id, (a, b) => new Pair(a.Id, b.Key)),
            "group" => rows.GroupBy(a => a.Key % 1000, a => a.Id, (key, ids) => new Pair(key, ids.Sum())),
            _ => rows.OrderBy(a => a.Key),
        };
        List<Pair> table = [.. result];
        return table.Count;
    }

    [Benchmark]
    public FwValue Rows() => new FwEvaluator().Evaluate(_program).Value;

    private sealed record Pair(long Id, long Key);
}
