using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Compiling;

public class GeneratedRecordTests
{
    private const string Diff = """
        def diff : forall r. (All Eq r, Ind r) => Pi[N] r -> Pi[N] r -> List String =
          \x y. reverse (ind (\_. List String) r (\l acc. if x.(l) == y.(l) then acc else labelName l :: acc) [])
        def main = diff
        """;

    private static readonly Pet Rex = new("Rex", 3, 12.5, Size.Large, null, 9.99m, null);
    private static readonly Pet Tom = new("Tom", 3, double.NaN, Size.Small, "T", 9.990m, 7);
    private static readonly Home Farm = new("Ann", Rex, [Rex, Tom], [[1, 2], []], null);

    public enum Size { Small, Medium, Large }

    public enum Code : byte { Late = 200, Early = 7, Soon = Early }

    [Fact]
    public void Equality()
    {
        var equal = Agreeing<Func<Pet, Pet, bool>>(@"\x y. x == y");
        Assert.Equal("true", equal(Tom, Tom with { }));
        Assert.Equal("true", equal(Rex with { Weight = 0.0 }, Rex with { Weight = -0.0 }));
        Pet[] others =
        [
            Rex with { Name = "rex" }, Rex with { Age = 4 }, Rex with { Weight = 1 }, Rex with { Size = Size.Medium },
            Rex with { Nick = "" }, Rex with { Price = 1 }, Rex with { Chip = 0 },
        ];
        Assert.All(others, other => Assert.Equal("false", equal(Rex, other)));
    }

    [Fact]
    public void Show() => Assert.StartsWith("{Name = \"Tom\", Age = 3,", Agreeing<Func<Pet, string>>("show")(Tom));

    [Fact]
    public void Projection() =>
        Assert.Equal("""{"Age":3,"Name":"Rex"}""", Agreeing<Func<Pet, Summary>>(@"\x. prj x")(Rex));

    [Fact]
    public void DifferingFields() =>
        Assert.Equal("""["Name","Weight","Size","Nick","Chip"]""", Agreeing<Func<Pet, Pet, string[]>>(Diff)(Rex, Tom));

    [Fact]
    public void NestedRecordsAndLists()
    {
        var other = Farm with { Pets = [Rex, Rex], Guest = Tom };
        var equal = Agreeing<Func<Home, Home, bool>>(@"\x y. x == y");
        Assert.Equal(("true", "false"), (equal(other, other with { Pets = [Rex, Rex] }), equal(Farm, other)));
        Assert.Contains("Grid = [[1, 2], []], Guest = Some {", Agreeing<Func<Home, string>>("show")(other));
        Assert.Equal("""["Pets","Guest"]""", Agreeing<Func<Home, Home, List<string>>>(Diff)(Farm, other));
        Assert.Contains("\"Nick\":\"T\"", Agreeing<Func<Home, Home>>(@"\x. prj x")(other));
        Assert.Equal(
            """[{"Age":3,"Name":"Rex"},{"Age":3,"Name":"Tom"}]""",
            Agreeing<Func<Home, ImmutableArray<Summary>>>(@"\x. map (\p. prj p) x.Pets")(Farm));
    }

    [Fact]
    public void EqualityAllocatesNothingAndProjectionOnlyItsResult()
    {
        var equal = Generated<Func<Pet, Pet, bool>>(@"\x y. x == y");
        var project = Generated<Func<Pet, Summary>>(@"\x. prj x");
        Summary? kept = null;
        Assert.Equal(0, Allocated(() => Assert.True(equal(Tom, Tom))));
        Assert.Equal(Allocated(() => kept = new Summary(1, "")), Allocated(() => kept = project(Rex)));
        Assert.Equal(new Summary(3, "Rex"), kept);
    }

    [Fact]
    public void CompileTakesTheGeneratedPath()
    {
        var equal = new RowsEngine().Compile<Func<Pet, Pet, bool>>(@"\x y. x == y");
        Assert.Equal(0, Allocated(() => Assert.False(equal(Rex, Tom))));
    }

    [Fact]
    public void FaultInAnArgumentNamesItsPathIfTheProgramLooks()
    {
        var (show, owner) = (Agreeing<Func<Home, string>>("show"), Agreeing<Func<Home, string>>(@"\x. x.Owner"));
        Assert.Contains("Home is null", owner([null]));
        (Home Home, string Fault)[] faulty =
        [
            (Farm with { Pets = [Rex, Tom with { Name = null! }] }, "Home.Pets[1].Name is null"),
            (Farm with { Grid = [null!] }, "Home.Grid[0] is null"),
            (Farm with { Guest = Rex with { Size = (Size)(-1) } }, "Home.Guest.Size is -1"),
            (Farm with { Best = Rex with { Size = (Size)3 } }, "Home.Best.Size is 3"),
        ];
        Assert.All(faulty, item => Assert.Contains(item.Fault, show(item.Home)));
        Assert.All(faulty, item => Assert.Equal("Ann", owner(item.Home)));
        Assert.Contains("is null", Agreeing<Func<ImmutableArray<int>, int>>("length")(default(ImmutableArray<int>)));
    }

    [Fact]
    public void NumberThatDoesNotFitNamesItsPath()
    {
        var scale = Agreeing<Func<long, Summary[]>>(@"\n. map (\k. {Age = n * k, Name = """"}) [0, 1]");
        Assert.Contains("[1].Age is 2147483648", scale(int.MaxValue + 1L));
        Assert.Contains("-2147483648", scale((long)int.MinValue));
        var narrow = Agreeing<Func<double, float>>(@"\x. x");
        Assert.Contains("out of the range", narrow(1e300));
        Assert.Equal(("0.5", "\"Infinity\""), (narrow(0.5), narrow(double.PositiveInfinity)));
        Assert.Equal("3", Agreeing<Func<Half, Half>>(@"\x. x + x")((Half)1.5));
    }

    [Fact]
    public void EnumsKeepTheirValues()
    {
        var same = Agreeing<Func<Code?, Code?>>(@"\x. x");
        Assert.Equal(("200", "7", "null"), (same(Code.Late), same(Code.Soon), same([null])));
        Assert.Contains("not a case", same((Code)8));
        Assert.Equal("Early", Agreeing<Func<Code, string>>("tagName")(Code.Soon));
    }

    [Fact]
    public void ObjectTakesTheCaseOfItsNearestClass()
    {
        var show = Agreeing<Func<Shape, string>>("show");
        Assert.Equal("[Circle = {Radius = 1.0}]", show(new Circle(1)));
        Assert.Equal("[Ring = {Radius = 2.0, Hole = 1.0}]", show(new Ring(2, 1)));
        Assert.Equal(new Ring(2, 1), Generated<Func<Shape, Shape>>(@"\x. x")(new Ring(2, 1)));
    }

    [Fact]
    public void StructsSettersAndComputedProperties()
    {
        Assert.Equal(
            """{"X":2,"Y":1,"Ratio":2}""",
            Agreeing<Func<Point, Point>>(@"\p. {X = p.Y, Y = p.X, Ratio = 0}")(new Point { X = 1, Y = 2 }));
        Assert.StartsWith("no ratio at", Agreeing<Func<Point, int>>(@"\p. p.Ratio")(default(Point)));
        Assert.Equal("0", Agreeing<Func<Point, int>>(@"\p. p.X")(default(Point)));
        Assert.Equal(
            """{"Item1":"a","Item2":1}""",
            Agreeing<Func<(int, string), (string, int)>>(@"\p. {Item1 = p.Item2, Item2 = p.Item1}")((1, "a")));
    }

    [Fact]
    public void ObjectThatTheHostChangesDuringACallIsSeenAsItWas()
    {
        var counter = new Counter();
        var read = Generated<Func<Counter, Func<int, int>, int>>(@"\c bump. let n = bump 5 in c.Count");
        Assert.Equal((0, 5), (read(counter, by => counter.Count += by), counter.Count));
    }

    private static long Allocated(Action work)
    {
        work();
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    public sealed record Pet(string Name, int Age, double Weight, Size Size, string? Nick, decimal Price, int? Chip);

    public sealed record Summary(int Age, string Name);

    public sealed record Home(string Owner, Pet Best, List<Pet> Pets, int[][] Grid, Pet? Guest);

    public abstract record Shape;

    public record Circle(double Radius) : Shape;

    public sealed record Ring(double Radius, double Hole) : Circle(Radius);

    public sealed record Dot : Shape;

    public sealed class Counter
    {
        public int Count { get; set; }
    }

    public readonly record struct Point
    {
        public int X { get; init; }

        public int Y { get; init; }

        public int Ratio => Y == 0 ? throw new InvalidOperationException("no ratio") : X / Y;
    }
}
