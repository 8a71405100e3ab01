using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace Rows.Core.Tests;

public sealed class ThreadTests
{
    private const int Threads = 16;

    public static TheoryData<string> Extensions => Calculus.Extensions;

    // A copy of the library that nothing has called yet, so that the threads meet in whatever it sets up lazily.
    [Fact]
    public void SixteenThreadsGetTheSerialOutputFromTheVeryFirstCall()
    {
        var copy = new FreshCopy().LoadFromAssemblyName(typeof(ThreadTests).Assembly.GetName());
        Assert.NotSame(typeof(ThreadTests).Assembly, copy);
        var race = copy.GetType(typeof(ThreadTests).FullName!)!
            .GetMethod(nameof(RaceThroughTheExamples), BindingFlags.NonPublic | BindingFlags.Static)!;

        Assert.Equal(ReportOfExamples(), Assert.Single(((string[])race.Invoke(null, null)!).Distinct()));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void OneCheckerAndOneCheckedProgramServeSixteenThreads(string extension)
    {
        var calculus = Calculus.For(extension);
        var entries = new EntryPoints(calculus.Services(Limits.Default));
        foreach (var program in calculus.Examples.Select(file => calculus.Parse(file).Value))
        {
            var (checker, check) = entries.Taking(program).First();
            var shared = EntryPoints.Call(checker, check, program);
            var outputs = Race(() => entries.Use(shared) + entries.Use(EntryPoints.Call(checker, check, program)));

            var serial = entries.Use(EntryPoints.Call(checker, check, program));
            Assert.Equal(serial + serial, Assert.Single(outputs.Distinct()));
        }
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void ACheckerKeepsNothingOfWhatItHasChecked(string extension)
    {
        var calculus = Calculus.For(extension);
        var entries = new EntryPoints(calculus.Services(Limits.Default));
        var sources = calculus.Examples.Select(UseAndForget).ToList();
        GC.Collect();
        Assert.DoesNotContain(sources, source => source.IsAlive);
        GC.KeepAlive(entries);

        WeakReference UseAndForget(SourceFile example)
        {
            var source = new SourceFile(example.Text);
            var program = calculus.Parse(source).Value;
            var (checker, check) = entries.Taking(program).First();
            Assert.NotEmpty(entries.Use(EntryPoints.Call(checker, check, program)));
            return new WeakReference(source);
        }
    }

    [Fact]
    public void AnEngineDoesNotGrowWithDistinctPrograms()
    {
        const int Programs = 400;
        var rows = new RowsEngine();
        long HeapAfter(int first)
        {
            foreach (var i in Enumerable.Range(first, Programs))
            {
                var program = rows.Check($"newtype T{i} = Int  def main = show {{f{i} = Some {i}}}").Value;
                Assert.True(rows.Evaluate(program).Succeeded);
            }

            return GC.GetTotalMemory(forceFullCollection: true);
        }

        var warm = HeapAfter(0);

        // One checked program takes several kilobytes.
        Assert.InRange(HeapAfter(Programs) - warm, long.MinValue, 500 * Programs);
        GC.KeepAlive(rows);
    }

    private static string[] RaceThroughTheExamples() => Race(ReportOfExamples);

    private static string ReportOfExamples() =>
        string.Concat(Calculus.All.Select(calculus => calculus.Report(calculus.Examples.First())));

    /// <summary>Half of the threads are German, and half Turkish.</summary>
    private static string[] Race(Func<string> work)
    {
        using var start = new Barrier(Threads);
        var racers = Enumerable.Range(0, Threads).Select(i => Task.Factory.StartNew(
            () =>
            {
                CultureInfo.CurrentCulture = new CultureInfo(i % 2 == 0 ? "de-DE" : "tr-TR");
                start.SignalAndWait();
                Assert.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
                return work();
            },
            TaskCreationOptions.LongRunning));
        return Task.WhenAll(racers).Result;
    }

    private sealed class FreshCopy : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) => name.Name!.StartsWith("Rows.", StringComparison.Ordinal)
            ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
            : null;
    }
}
