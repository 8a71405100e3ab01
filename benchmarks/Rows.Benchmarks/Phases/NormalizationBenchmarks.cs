using Rows.Syntax;
using Rows.Target;

namespace Rows.Benchmarks;

/// <summary>Conversion and normalisation in Ix, on full Church trees.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class NormalizationBenchmarks
{
    private readonly IxChecker _checker = new();
    private IxProgram _program = null!;
    private IxContext _context = null!;

    [Params(14, 17)]
    public int Depth { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        _program = IxParser.ParseProgram(ChurchPrograms.Ix.Tree(Depth)).Value;
        _context = Convert().Context;
    }

    [Benchmark]
    public CheckedIxProgram Convert() => _checker.Check(_program).Value;

    [Benchmark]
    public IxTerm Normalize() => _checker.Normalize(new IxTerm.Var("one"), _context).Value;
}
