using System.Runtime.CompilerServices;
using static Rows.Core.Tests.Compiling.BackEnds;

namespace Rows.Core.Tests.Bridge;

public sealed class LargeTypeTests
{
    private static readonly RowsEngine Engine = new();
    private static readonly string[] Columns = ["int?", "string?", "decimal?", "DateTime?", "bool?"];

    [Theory]
    [InlineData(150)]
    [InlineData(1000)]
    public void AWideEntityIsSortedOnASmallStack(int width) => SmallThread.Run(CSharp.At(Sort<Row>, Entity(width)));

    [Theory]
    [InlineData(40, @"strLength (show x)")]
    [InlineData(120, @"strLength (show x)")]
    [InlineData(400, @"length (map (\z. g (prj z)) [x, x])")]
    public void NoFrameGrowsWithoutBound(int width, string body) =>
        CSharp.At(Measure<Row>, Entity(width))($@"\x g f. f ({body})");

    [Fact]
    public void ClassesThatShareTheirPartsTakeLittleWorkToCompile()
    {
        var holders = Enumerable.Range(1, 30).Select(i => $"public sealed class D{i} {{ public int Id {{ get; set; }} "
            + string.Concat("ABC".Select(name => $"public D{i - 1}? {name} {{ get; set; }} ")) + "}");
        var assembly =
            CSharp.Compile("public sealed class D0 { public int Id { get; set; } }" + string.Concat(holders));
        CSharp.At(ReadShared<Row>, assembly.GetType("D30")!)();
    }

    private static Type Entity(int width) => CSharp.Compile(
        "public sealed class E { public int P0 { get; set; } "
            + string.Concat(Enumerable.Range(1, width).Select(i => $"public {Columns[i % 5]} P{i} {{ get; set; }} "))
            + "}").GetType("E")!;

    private static T With<T>(string property, object value)
        where T : new()
    {
        var made = new T();
        typeof(T).GetProperty(property)!.SetValue(made, value);
        return made;
    }

    private static void Sort<T>()
        where T : new() => OnBoth<Func<T[], T[]>>(@"\t. tsort t #P0 true", sort => Assert.Equal(
            Enumerable.Range(-99, 100).Cast<object>(),
            sort([.. Enumerable.Range(0, 100).Select(i => With<T>("P0", -i))])
                .Select(row => typeof(T).GetProperty("P0")!.GetValue(row))));

    private static void Measure<T>(string source)
        where T : new()
    {
        var run = Engine.Compile<Func<T, Func<T, int>, Func<int, long>, long>>(source);
        Assert.InRange(StackAddress() - run(new(), _ => 0, _ => StackAddress()), 0, 64 * 1024);
    }

    private static long StackAddress()
    {
        var local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<int>(), ref local);
    }

    // Spelt out as a tree, the type would have 10^14 parts.
    private static void ReadShared<T>()
        where T : new()
    {
        var engine = new RowsEngine(new() { Limits = new() { SolverSteps = 2_000_000 } });
        var inner = Activator.CreateInstance(typeof(T).GetProperty("B")!.PropertyType)!;
        OnBoth<Func<T, int>>(@"\x. x.Id", id => Assert.Equal(4, id(With<T>("Id", 4))), engine);
        OnBoth<Func<T, int>>(@"\x. option 1 (\b. b.Id) x.B", id => Assert.Equal(0, id(With<T>("B", inner))), engine);
        var equal = engine.Compile<Func<T, T, bool>>("eq");
        Assert.True(equal(With<T>("B", inner), With<T>("B", inner)));
        Assert.False(equal(With<T>("B", inner), With<T>("C", inner)));
        Assert.Contains("no field 'Ib'", engine.TryCompile<Func<T, int>>(@"\x. x.Ib").Diagnostics[0].Message);
    }
}
