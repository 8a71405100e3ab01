using BenchmarkDotNet.Configs;

namespace Rows.Benchmarks.Delegates;

/// <summary>
/// Compiled programs against the same algorithms in C#: with checked arithmetic, linked lists that are built backwards
/// and reversed, and records as structs.
/// </summary>
[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class LoopBenchmarks
{
    private readonly long _size = 10_000;

    private readonly Func<long, long> _count = Compile("""
        def count : Int -> Int -> Int = \n total. if n == 0 then total else count (n - 1) (total + n)
        def main = \n. count n 0
        """);

    private readonly Func<long, long> _pipeline =
        Compile(@"\n. sum (map (\x. x * x) (filter (\x. mod x 2 == 0) (range n)))");

    private readonly Func<long, long> _records = Compile("""
        type Body = Pi[N] <x : Int, y : Int, dx : Int, dy : Int>
        def move : Body -> Body = \b. {x = b.x + b.dx, y = b.y + b.dy, dx = b.dy + 1, dy = b.dx - 1}
        def run : Int -> Body -> Body = \n b. if n == 0 then b else run (n - 1) (move b)
        def main = \n. let b = run n {x = 0, y = 0, dx = 1, dy = 2} in b.x + b.y
        """);

    [GlobalSetup]
    public void CheckAgreement()
    {
        Agreement.Require(CountingByHand(), CountingCompiled());
        Agreement.Require(PipelineByHand(), PipelineCompiled());
        Agreement.Require(RecordsByHand(), RecordsCompiled());
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Counting")]
    public long CountingByHand()
    {
        var total = 0L;
        for (var n = _size; n != 0; n = checked(n - 1))
        {
            total = checked(total + n);
        }

        return total;
    }

    [Benchmark, BenchmarkCategory("Counting")]
    public long CountingCompiled() => _count(_size);

    [Benchmark(Baseline = true), BenchmarkCategory("Pipeline")]
    public long PipelineByHand()
    {
        Link? range = null, even = null, squares = null;
        for (var n = _size; n > 0; n--)
        {
            range = new Link(n - 1, range);
        }

        for (var link = range; link is not null; link = link.Tail)
        {
            even = link.Head % 2 == 0 ? new Link(link.Head, even) : even;
        }

        for (var link = Reverse(even); link is not null; link = link.Tail)
        {
            squares = new Link(checked(link.Head * link.Head), squares);
        }

        var total = 0L;
        for (var link = Reverse(squares); link is not null; link = link.Tail)
        {
            total = checked(total + link.Head);
        }

        return total;
    }

    [Benchmark, BenchmarkCategory("Pipeline")]
    public long PipelineCompiled() => _pipeline(_size);

    [Benchmark(Baseline = true), BenchmarkCategory("Records")]
    public long RecordsByHand()
    {
        var b = new Body(0, 0, 1, 2);
        for (var n = _size; n != 0; n = checked(n - 1))
        {
            b = checked(new Body(b.X + b.Dx, b.Y + b.Dy, b.Dy + 1, b.Dx - 1));
        }

        return checked(b.X + b.Y);
    }

    [Benchmark, BenchmarkCategory("Records")]
    public long RecordsCompiled() => _records(_size);

    private static Func<long, long> Compile(string source) => new RowsEngine().Compile<Func<long, long>>(source);

    private static Link? Reverse(Link? list)
    {
        Link? reversed = null;
        for (; list is not null; list = list.Tail)
        {
            reversed = new Link(list.Head, reversed);
        }

        return reversed;
    }

    private sealed record Link(long Head, Link? Tail);

    private readonly record struct Body(long X, long Y, long Dx, long Dy);
}
