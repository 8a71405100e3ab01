using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows.Benchmarks;

/// <summary>Each phase of λρ⇒ alone, on each program at two sizes, the second ten times the first.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PhaseBenchmarks
{
    private readonly RowsEngine _rows = new();
    private string _text = "";
    private RhoProgram _parsed = null!;
    private CheckedRhoProgram _typed = null!;
    private FwProgram _target = null!;

    [Params("wide 1000", "chain 1000", "generic 256", "geq 256", "shown 100", "alias 20", "givens 100")]
    public string Program { get; set; } = "";

    [Params(1, 10)]
    public int Scale { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var words = Program.Split(' ');
        _text = RecordPrograms.Named(words[0], Scale * int.Parse(words[1], provider: null));
        _parsed = Parse();
        _typed = Infer();
        _target = Elaborate();
    }

    [Benchmark]
    public RhoProgram Parse() => RhoParser.ParseProgram(_text).Value;

    [Benchmark]
    public CheckedRhoProgram Infer() => _rows.Check(_parsed).Value;

    [Benchmark]
    public FwProgram Elaborate() => _typed.Translate().Value;

    [Benchmark]
    public CheckedFwProgram CheckTarget() => _rows.Fw.Check(_target).Value;

    /// <summary>Only the run: a checked program keeps its compiled code.</summary>
    [Benchmark]
    public FwValue Evaluate() => new FwEvaluator().Evaluate(Accepted).Value;

    private CheckedFwProgram Accepted => field ??= CheckTarget();
}
