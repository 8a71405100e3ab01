using System.Diagnostics;
using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Bridge;

public sealed class HostThreadTests
{
    private const string Deep = """
        def go : (Int -> Int) -> Int -> Int = \f n. if n == 0 then f n else 1 + go f (n - 1)
        def main = \f n. go (\x. f x) n
        """;

    private static readonly RowsEngine Engine = new();

    [ThreadStatic]
    private static int _ambient;

    [Fact]
    public void AFunctionThatIsCalledFromDeepRunsOnTheCallersThread() => SmallThread.Run(() =>
        OnBoth<Func<Func<int, int>, int, int>>(Deep, run =>
        {
            var gate = new Lock();
            _ambient = 7;
            lock (gate)
            {
                Assert.Equal(200_007, run(_ => gate.IsHeldByCurrentThread ? _ambient : 0, 200_000));
            }
        }));

    [Fact]
    public void GettersConstructorsSequencesAndEqualsRunOnTheCallersThread() => SmallThread.Run(() =>
        OnBoth<Func<Witness, Func<Witness, int>, int>>(
            """
            def go : Witness -> (Witness -> Int) -> Int -> Int = \w f n. if n > 0 then go w f (n - 1) + 0 else
              w.Seen + sum w.Items + (if w.Token == w.Token then 1 else 0) + f {Token = w.Token, Seen = 0, Items = []}
            def main = \w f. go w (\x. f x) 50000
            """,
            run =>
            {
                _ambient = 1;
                Assert.Equal(4, run(new Witness(new Token()), made => made == new Witness(made.Token) ? 1 : 0));
            },
            Engine.WithOpaqueType<Token>()));

    [Fact]
    public void AnExceptionFromDeepKeepsItsIdentity() => SmallThread.Run(() =>
        OnBoth<Func<Func<int, int>, int, int>>(Deep, run =>
        {
            var failure = new InvalidDataException();
            Assert.Same(failure, Assert.Throws<InvalidDataException>(() => run(_ => throw failure, 50_000)));
            Assert.NotNull(failure.CallSpan());
        }));

    [Fact]
    public void AHostFunctionThatIsCalledFromDeepMayCallBackAndGoDeepAgain() => SmallThread.Run(() =>
        OnBoth<Func<Func<int, int>, int, int>>(Deep, run =>
        {
            _ambient = 7;
            Assert.Equal(100_007, run(_ => run(_ => _ambient, 50_000), 50_000));
        }));

    [Fact]
    public void RecursionThroughTheHostEndsAtALimitWhenTheCallersStackDoes() => SmallThread.Run(() =>
        OnBoth<Func<Func<int, int>, int, int>>(@"\f n. 1 + f n", run =>
        {
            int Again(int n) => run(Again, n);
            Assert.Contains("calling thread's stack", Assert.Throws<RowsException>(() => Again(0)).Message);
        }));

    [Fact]
    public void WhereNoThreadCanBeMadeDepthIsALimit() => OnBoth<Func<Func<int, int>, int, int>>(Deep, run =>
        SmallThread.Run(() =>
        {
            StackThread.Starter = _ => throw new PlatformNotSupportedException();
            Assert.Equal(10, run(n => n, 10));
            var error = Assert.Single(Assert.Throws<RowsException>(() => run(n => n, 100_000)).Diagnostics);
            Assert.Equal(TextErrors.LimitCode, error.Code);
            var nested = TestKit.Deep.Expand("def main = «[»1«]»", 5_000);
            Assert.Equal(TextErrors.LimitCode, Engine.Check(nested).Diagnostics[0].Code);
        }));

    [Fact]
    public void ALoopAtTheEdgeOfTheStackStaysWhereItIs() => SmallThread.Run(() =>
    {
        var moves = 0;
        int Leaf() => StackGuard.IsLow ? StackGuard.Continue(() => ++moves) : 0;
        int Descend(int depth)
        {
            var before = moves;
            for (var turn = 0; turn < 100; turn++)
            {
                Leaf();
            }

            return moves > before ? moves - before : Math.Max(Descend(depth + 1), 0);
        }

        Assert.Equal(1, Descend(0));
    });

    [Theory]
    [InlineData(2_000, true)]
    [InlineData(20_000, false)]
    public void CallbacksInParallelShareOneBudget(int calls, bool fits)
    {
        var engine = new RowsEngine(new() { Limits = new() { EvaluationSteps = 5_000_000 } }).WithFunction(
            "each", (Func<int, int> f, int n) => ParallelEnumerable.Range(0, n).WithDegreeOfParallelism(8).Sum(f));
        var result = engine.Evaluate($@"each (\_. length (map (\i. {{a = i}}) (range 100))) {calls}");
        Assert.Equal(fits ? "200000" : TextErrors.LimitCode, fits ? result.ToString() : result.Diagnostics[0].Code);
    }

    [Fact]
    public void ForksOfABudgetLoseNoSteps()
    {
        var run = new Budget(Limits.Default, default);
        Parallel.For(0, 8, _ =>
        {
            var fork = run.Fork();
            for (var step = 0; step < 100_000; step++)
            {
                fork.EvaluationStep();
                fork.Made(new object(), LiveData.BytesPerSample / 16);
            }

            fork.Join();
        });
        Assert.Equal(800_000, run.EvaluationSteps);
    }

    [Fact]
    public async Task TheMemoryAllowanceKeepsWithinTheLimitOfTheHeap()
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ".rho");
        await File.WriteAllTextAsync(path, "def main = length (range 10000000)");
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "rows.dll"), "run", path])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x8000000" },
        };
        using var tool = Process.Start(start)!;
        var errors = await tool.StandardError.ReadToEndAsync();
        File.Delete(path);
        Assert.Contains("the limit ValueSize", errors, StringComparison.Ordinal);
    }

    [Fact]
    public void AChainOfAppendsIsLinear() => OnBoth<Func<string[], string>>(
        @"foldl (\text item. if text == """" then item else text ^ "", "" ^ item) """"",
        join =>
        {
            string[] items = [.. Enumerable.Range(0, 100_000).Select(i => $"item {i}")];
            Assert.Equal(string.Join(", ", items), join(items));
        });

    internal sealed class Token
    {
        public override bool Equals(object? obj) => _ambient == 1;

        public override int GetHashCode() => 0;
    }

    internal sealed record Witness
    {
        public Witness(Token token) => Token = _ambient == 1 ? token : throw new InvalidOperationException();

        public Token Token { get; }

        public int Seen => Token is null ? 0 : _ambient;

        public IEnumerable<int> Items => Enumerable.Range(0, 1).Select(_ => Seen);
    }
}
