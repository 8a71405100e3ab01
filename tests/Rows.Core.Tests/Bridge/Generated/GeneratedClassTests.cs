using Microsoft.CodeAnalysis;
using Rows.Compiling;

namespace Rows.Core.Tests.Bridge;

/// <summary>
/// Over C# types that are written at random, on a small stack and with both back ends: what a program passes on or
/// rebuilds has all its data or is refused, and <c>==</c> never holds of different objects.
/// </summary>
public sealed class GeneratedClassTests
{
    private static readonly RowsEngine Engine = new();

    private static readonly int Seed =
        int.TryParse(Environment.GetEnvironmentVariable("ROWS_SEED"), out var seed) ? seed : 1;

    [Theory]
    [InlineData(OptimizationLevel.Release, 30, 1, 6)]
    [InlineData(OptimizationLevel.Debug, 20, 1, 6)]
    [InlineData(OptimizationLevel.Release, 2, 100, 150)]
    [InlineData(OptimizationLevel.Release, 2, 1000, 1000)]
    public void IdentityAndEqualityAreRightOrRefused(OptimizationLevel level, int count, int narrowest, int widest)
    {
        var random = new Random(Seed + count + widest);
        var generators = Enumerable.Range(0, count).Select(i => new ClassGenerator(random, "N" + i)).ToList();
        var sources =
            generators.Select((each, i) => each.Write(random.Next(narrowest, widest + 1), i % 4 == 0)).ToList();
        var assembly = CSharp.Compile(string.Concat(sources), level);
        foreach (var (i, generator) in generators.Index())
        {
            var make = assembly.GetType($"N{i}.Sample")!.GetMethod("Make")!;
            var check = CSharp.At(Check<object>, make.ReturnType);

            // A wide class's own constructor needs a large stack, so the objects are made here.
            object Make(int changed) => make.Invoke(null, [changed])!;
            var (value, twin) = (Make(-1), Make(-1));
            object[] others =
                [.. Enumerable.Range(0, generator.Data).OrderBy(_ => random.Next()).Take(12).Select(Make)];
            var failure = Record.Exception(() => SmallThread.Run(() => check(value, twin, others, generator.IsPlain)));
            Assert.True(failure is null, $"{failure}\n{sources[i]}");
        }
    }

    private static void Check<T>(object sample, object twin, object[] others, bool isPlain)
    {
        var (value, whole) = ((T)sample, ObjectDump.Of(sample));
        Assert.All(
            Delegates<Func<T, T>>(@"\x. x", mayRefuse: false), same => Assert.Equal(whole, ObjectDump.Of(same(value))));
        Assert.All(
            Delegates<Func<List<T>, T[]>>(@"\xs. take 1 (reverse xs)", mayRefuse: false),
            last => Assert.Equal(whole, ObjectDump.Of(Assert.Single(last([(T)others[0], value])))));

        // A program that rebuilds an object of a subclass asks for one of the base.
        var rebuild = typeof(T).IsAssignableTo(typeof(List<int>)) ? @"map (\n. n)" : @"\x. prj x";
        foreach (var copy in value!.GetType() == typeof(T) ? Delegates<Func<T, T>>(rebuild, !isPlain) : [])
        {
            Assert.Equal(whole, ObjectDump.Of(copy(value)));
        }

        foreach (var equal in Delegates<Func<T, T, bool>>(@"\x y. x == y", mayRefuse: false))
        {
            Assert.True(equal(value, value));
            Assert.True(!isPlain || equal(value, (T)twin));
            Assert.All(others, other => Assert.False(equal(value, (T)other)));
        }
    }

    private static List<TDelegate> Delegates<TDelegate>(string source, bool mayRefuse)
        where TDelegate : Delegate
    {
        var request = Engine.Compiler<TDelegate>(default).Check(new SourceFile(source));
        if (mayRefuse && !request.Succeeded)
        {
            return [];
        }

        Result<Delegate>?[] made =
            [new DelegateGenerator(request.Value, default).TryGenerate(), request.Value.Evaluated(default)];
        return [.. made.OfType<Result<Delegate>>().Select(result => (TDelegate)result.Value)];
    }
}
