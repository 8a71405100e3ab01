using Jint;
using Rows.Target;
using Rows.Typing;

namespace Rows.Benchmarks;

/// <summary>The evaluator against Jint, each running a program that it has already read.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class EvaluatorBenchmarks
{
    private static readonly Dictionary<string, (string Rho, string JavaScript)> Programs = new()
    {
        ["count"] = (
            """
            def loop : Int -> Int -> Int = \n acc. if n <= 0 then acc else loop (n - 1) (acc + n)
            def main = loop 100000 0
            """,
            "(function () { let acc = 0; for (let n = 100000; n > 0; n--) acc += n; return acc; })()"),
        ["pipeline"] = (
            @"def main = sum (map (\n. n * n) (filter (\n. mod n 2 == 0) (range 100000)))",
            """
            Array.from({length: 100000}, (_, i) => i).filter(n => n % 2 == 0).map(n => n * n).reduce((a, b) => a + b, 0)
            """),
        ["records"] = (
            """
            def move p = {x = p.x + p.dx, y = p.y + p.dy, dx = p.dy, dy = p.dx}
            def loop : Int -> Pi[N] <x : Int, y : Int, dx : Int, dy : Int> -> Int =
              \n p. if n == 0 then p.x + p.y else loop (n - 1) (move p)
            def main = loop 100000 {x = 0, y = 0, dx = 1, dy = 2}
            """,
            """
            (function () {
              const move = p => ({x: p.x + p.dx, y: p.y + p.dy, dx: p.dy, dy: p.dx});
              let p = {x: 0, y: 0, dx: 1, dy: 2};
              for (let n = 100000; n != 0; n--) p = move(p);
              return p.x + p.y;
            })()
            """),
    };

    private CheckedFwProgram _program = null!;
    private Prepared<Acornima.Ast.Script> _script;

    [Params("count", "pipeline", "records")]
    public string Program { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _program = Translate(Programs[Program].Rho, RowTheory.Simple);
        _script = Engine.PrepareScript(Programs[Program].JavaScript);
        if (Rows().ToString() != Jint().ToString())
        {
            throw new InvalidOperationException("The two programs give different results.");
        }
    }

    [Benchmark(Baseline = true)]
    public Jint.Native.JsValue Jint()
    {
        using var engine = new Engine();
        return engine.Evaluate(_script);
    }

    [Benchmark]
    public FwValue Rows() => new FwEvaluator().Evaluate(_program).Value;

    internal static CheckedFwProgram Translate(string program, IRowTheory theory)
    {
        var rows = new RowsEngine(new RowsOptions { Theory = theory });
        return rows.Fw.Check(rows.Check(program).Value.Translate().Value).Value;
    }
}
