using Rows.Compiling;
using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Compiling;

public class GeneratedControlTests
{
    private const string Depth = @"def go : Int -> Int = \n. if n == 0 then 0 else 1 + go (n - 1)" + "\ndef main = go";

    private static readonly long[] Ints = [long.MinValue, -7, -1, 0, 1, 2, 7, long.MaxValue];
    private static readonly double[] Floats = [double.NaN, double.NegativeInfinity, -1.5, -0.0, 0.0, 2.5, 1e19];
    private static readonly string[] Texts = ["", "a", "B", "ab", "é\"\n"];

    [Theory]
    [InlineData("x + y")]
    [InlineData("x - y")]
    [InlineData("x * y")]
    [InlineData("[x + 1, y - 1]")]
    [InlineData("[x + (0 - 1), y - (0 - 1), x + 0]")]
    [InlineData("x - (0 - 9223372036854775807 - 1)")]
    [InlineData("div x y")]
    [InlineData("mod x y")]
    [InlineData("[x < y, x <= y, x == y, x != y, x >= y, x > y]")]
    [InlineData("[compare x y, compare (compare x y) (compare y x), compare (compare x y) 1]")]
    [InlineData("toFloat x / toFloat y")]
    [InlineData("index [x, y] y")]
    [InlineData("if x < y then error (show x) else sum (take y [x, y])")]
    public void Integers(string body) => OnAllPairs(body, Ints);

    [Theory]
    [InlineData("[x + y, x - y, x * y, x / y, -x]")]
    [InlineData("[x < y, x <= y, x == y, x != y, x >= y, x > y]")]
    [InlineData("floor x + compare x y")]
    public void FloatingPoint(string body) => OnAllPairs(body, Floats);

    [Theory]
    [InlineData("[x < y, x <= y, x == y, x != y, x >= y, x > y]")]
    [InlineData("{a = x ^ y, b = strLength x, c = compare x y}")]
    public void Text(string body) => OnAllPairs(body, Texts);

    [Theory]
    [InlineData(@"\n. sum (map (\x. x * x) (filter (\x. mod x 2 == 0) (range n)))", "120")]
    [InlineData(@"\n. length (concat (map (\i. map (\j. {i = i, j = j + n}) (range i)) (range n)))", "45")]
    [InlineData(@"\n. index (sortBy (\a b. compare (mod (a * 7) n) (mod (b * 7) n)) (range n)) 1", "3")]
    [InlineData(@"\n. (foldl (\r x. {a = r.b, b = r.a + r.b}) {a = 0, b = 1} (range n)).a", "55")]
    [InlineData(@"\n. fromOption 0 (bind (if n > 1 then Some n else None) (\x. Some (x + 1)))", "11")]
    [InlineData(
        """
        def fib : Int -> Int = \n. if n < 2 then n else fib (n - 1) + fib (n - 2)
        def table = map fib (range 12)
        def main = \n. index table n + fib n
        """,
        "110")]
    [InlineData(
        """
        def swap : Int -> Int -> Int -> Int = \n a b. if n == 0 then a - b else swap (n - 1) b a
        def main = \n. swap (n + 1) 1 5
        """,
        "4")]
    [InlineData(
        """
        newtype Tree a = Pi <item : a, kids : List (Tree a)>
        def grow : Int -> Tree Int = \n. Tree {item = n, kids = map grow (range n)}
        def total : forall a. (a -> Int) -> Tree a -> Int =
          \f t. f (unTree t).item + sum (map (total f) (unTree t).kids)
        def main = \n. total (\x. x + n) (grow n)
        """,
        "11263")]
    public void LoopsListsAndRecursion(string source, string expected) =>
        Assert.Equal(expected, Agreeing<Func<int, long>>(source)(10));

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(20)]
    public void LongLoopKeepsItsVariablesFromBatchToBatch(int counters)
    {
        string Fields(Func<int, string> value) =>
            string.Concat(Enumerable.Range(0, counters).Select(i => $", n{i} = {value(i)}"));
        var loop = Agreeing<Func<int, string>>($$"""
            \n. show (foldl
              (\r i. {odd = not r.odd, half = r.half + 0.5, last = show i{{Fields(i => $"r.n{i} + {i}")}}})
              {odd = false, half = 0.0, last = ""{{Fields(_ => "0")}}}
              (range n))
            """);
        Assert.Contains("half = 25000.5", loop(50_001));
    }

    [Fact]
    public void ErrorInTheLibraryPointsAtTheCallThatWasMade()
    {
        var total = Agreeing<Func<long[], long[], long>>("\\xs ys. let a = sum xs in\n  let b = sum ys in a");
        long[] large = [long.MaxValue, 1], small = [1];
        Assert.Contains("(1,17): error ROW0502", total(large, small));
        Assert.Contains("(2,11): error ROW0502", total(small, large));
    }

    [Theory]
    [InlineData(1, 1, "(2,3)")]
    [InlineData(0, 1, "(3,3)")]
    [InlineData(0, 0, "(4,3)")]
    public void OverflowPointsAtItsOwnOperation(long x, long y, string place)
    {
        var sum =
            Agreeing<Func<long, long, long, long>>("\\most x y. let a =\n  most + x in let b =\n  a + y in\n  b + 1");
        Assert.Contains(place + ": error ROW0502", sum(long.MaxValue, x, y));
    }

    [Theory]
    [InlineData(@"\f n. f n + 1")]
    [InlineData(@"\f n. f (n + 1) + 1")]
    [InlineData(@"\f n. sum (map (\i. f (i * 2)) (range n))")]
    [InlineData(@"\f n. sum (map f (range n))")]
    [InlineData(
        """
        def go : (Int -> Int) -> Int -> Int = \f n. if n == 0 then f n else 1 + go f (n - 1)
        def main = \f n. go (\x. f x) (n + 1)
        """)]
    public void OverflowInTheHostIsTheHostsOwn(string source)
    {
        var (run, failure) = (Generated<Func<Func<long, long>, long, long>>(source), new OverflowException());
        Assert.Same(failure, Assert.Throws<OverflowException>(() => run(_ => throw failure, 3)));
    }

    [Fact]
    public void DefinitionsAreEvaluatedOnceWhenTheDelegateIsMade()
    {
        var calls = 0;
        var engine = new RowsEngine().WithFunction("next", (int by) => calls += by).WithValue("two", 2);
        var add = Generated<Func<int, int>>("def base = next two\ndef main = \\n. n + base", engine);
        Assert.Equal((3, 4, 2), (add(1), add(2), calls));

        var request = Request<Func<int, int>>("def bad = div 1 0\ndef main = \\n. n + bad");
        var failure = new DelegateGenerator(request, default).Generate();
        Assert.Equal(request.Evaluated(default).ToString(), failure.ToString());
        Assert.False(failure.Succeeded);
    }

    [Fact]
    public void EvaluatingTheDefinitionsCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var engine = new RowsEngine().WithFunction("stop", (int _) => source.Cancel());
        const string Source = "def spin : Int -> Int = \\n. if n < 0 then n else spin n\n"
            + "def x = let u = stop 0 in spin 1\ndef main = \\n. n + x";
        var generator = new DelegateGenerator(Request<Func<int, int>>(Source, engine), source.Token);
        Assert.Throws<OperationCanceledException>(generator.Generate);
    }

    [Fact]
    public void HostIsCalledInOrderAndItsExceptionGainsTheSpan()
    {
        List<int> seen = [];
        Generated<Action<Action<int>>>(@"\f. let a = f 1 in let b = map f [2, 3] in f 4")(seen.Add);
        Assert.Equal([1, 2, 3, 4], seen);

        var apply = Agreeing<Func<Func<int, int, int>, int?, int>>("\\f x.\n  option 0 (f 1) x");
        Assert.Equal("3", apply((Func<int, int, int>)((a, b) => a + b), 2));
        Assert.Contains("(2,3)", apply((Func<int, int, int>)((_, _) => throw new InvalidOperationException()), 2));
    }

    [Fact]
    public void TailCallsTakeNoStackAndOthersNeverOverflowIt() => SmallThread.Run(() =>
    {
        const string Count =
            "def go : Int -> Int -> Int = \\n s. if n == 0 then s else go (n - 1) (s + n)\ndef main = go";
        var shallow = Limited(new Limits { CallDepth = 10 });
        Assert.Equal(500_000_500_000, Generated<Func<long, long, long>>(Count, shallow)(1_000_000, 0));
        Assert.Equal(200_000, Generated<Func<long, long>>(Depth)(200_000));
    });

    [Theory]
    [InlineData(Depth, nameof(Limits.CallDepth))]
    [InlineData("def go : Int -> Int = \\n. go n\ndef main = go", nameof(Limits.EvaluationSteps))]
    [InlineData(
        "def go : Int -> Int = \\n. if n == 0 then 0 else go (div n 2) + go (div n 2)\ndef main = \\n. go (n * n * n)",
        nameof(Limits.EvaluationSteps))]
    [InlineData(@"\n. length (range n)", nameof(Limits.ValueSize))]
    [InlineData(@"\n. strLength (foldl (\s _. s ^ s) ""a"" (range 99))", nameof(Limits.ValueSize))]
    public void LimitIsObeyed(string source, string limit)
    {
        var engine = Limited(new Limits { CallDepth = 100, EvaluationSteps = 100_000, ValueSize = 1000 });
        var run = Generated<Func<long, long>>(source, engine);
        Assert.Contains(limit, Assert.Throws<RowsException>(() => run(100_000)).Message);
    }

    [Fact]
    public void EndlessAllocationIsStopped()
    {
        var grow = Generated<Func<long, long>>(
            """
            newtype Chain = Option Chain
            def go : Chain -> Int = \c. go (Chain (Some c))
            def main = \n. go (Chain None)
            """,
            Limited(new Limits { ValueSize = 1000, EvaluationSteps = 20_000_000 }));
        Assert.Contains(nameof(Limits.ValueSize), Assert.Throws<RowsException>(() => grow(0)).Message);
    }

    [Theory]
    [InlineData(@"\again n. 1 + again n", nameof(Limits.CallDepth))]
    [InlineData(@"\again n. if n == 0 then 0 else again (n - 1) + again (n - 1)", nameof(Limits.EvaluationSteps))]
    public void CallingItselfThroughTheHostDoesNotEscapeTheLimits(string source, string limit) => SmallThread.Run(() =>
    {
        var engine = Limited(new Limits { CallDepth = 5000, EvaluationSteps = 100_000 });
        var run = Generated<Func<Func<long, long>, long, long>>(source, engine);
        long Again(long n) => run(Again, n);
        Assert.Contains(limit, Assert.Throws<RowsException>(() => Again(60)).Message);
        Assert.InRange(run(_ => 1, 1), 1, 2);
    });

    [Fact]
    public void OneDelegateServesManyThreads()
    {
        var total = Generated<Func<int, long>>(@"\n. sum (sortBy compare (range n))");
        Parallel.For(
            0, 64, new ParallelOptions { MaxDegreeOfParallelism = 16 }, n => Assert.Equal(n * (n - 1) / 2, total(n)));
    }

    [Theory]
    [InlineData(@"\n. foldl (\x f. f x) n [\x. x + 1, \x. x * 2]", 22)]
    [InlineData(@"\n. (if n > 0 then \x. x + 1 else \x. x) n", 11)]
    [InlineData(
        """
        def go : Int -> (Int -> Int) -> Int = \n k. if n == 0 then k 0 else go (n - 1) (\r. k (r + n))
        def main = \n. go n (\r. r)
        """,
        55)]
    public void EvaluatorServesWhereFunctionsAreData(string source, int expected)
    {
        Assert.Null(new DelegateGenerator(Request<Func<int, int>>(source), default).TryGenerate());
        Assert.Equal(expected, new RowsEngine().Compile<Func<int, int>>(source)(10));
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(9000, false)]
    public void LongChainCompilesOnASmallStack(int length, bool isGenerated) => SmallThread.Run(() =>
    {
        var request = Request<Func<long, long>>(@"\n. n" + string.Concat(Enumerable.Repeat(" + n", length - 1)));
        var generated = new DelegateGenerator(request, default).TryGenerate();
        Assert.Equal(isGenerated, generated is not null);
        Assert.Equal(2 * length, ((Func<long, long>)(generated ?? request.Evaluated(default)).Value)(2));
    });

    private static RowsEngine Limited(Limits limits) => new(new RowsOptions { Limits = limits });

    private static void OnAllPairs<T>(string body, T[] values)
    {
        var both = Agreeing<Func<T, T, string>>($@"\x y. show ({body})");
        Assert.All(values.SelectMany(x => values.Select(y => both(x, y))), Assert.NotEmpty);
    }
}
