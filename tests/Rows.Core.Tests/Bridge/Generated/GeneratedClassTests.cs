using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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
        var sources = generators.Select((each, i) => each.Write(random.Next(narrowest, widest + 1), i % 4 == 0)).ToList();
        var assembly = Compile(string.Concat(sources), level);
        foreach (var (i, generator) in generators.Index())
        {
            var make = assembly.GetType($"N{i}.Sample")!.GetMethod("Make")!;
            int[] changes = [.. Enumerable.Range(0, generator.Data).OrderBy(_ => random.Next()).Take(12)];
            var check = typeof(GeneratedClassTests).GetMethod(nameof(Check), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(make.ReturnType).CreateDelegate<Action<Func<int, object>, int[], bool>>();

            // The constructor of a wide class needs more stack than Rows is given, so the objects are made here.
            var samples = changes.Append(-1).Append(-2).ToDictionary(changed => changed, changed => make.Invoke(null, [changed])!);
            var failure = Record.Exception(() => SmallThread.Run(() => check(changed => samples[changed], changes, generator.IsPlain)));
            Assert.True(failure is null, $"{failure}\n{sources[i]}");
        }
    }

    private static void Check<T>(Func<int, object> make, int[] changes, bool isPlain)
    {
        var (value, twin) = ((T)make(-1), (T)make(-2));
        var whole = ObjectDump.Of(value);
        Assert.All(Delegates<Func<T, T>>(@"\x. x", mayRefuse: false), same => Assert.Equal(whole, ObjectDump.Of(same(value))));
        Assert.All(
            Delegates<Func<List<T>, T[]>>(@"\xs. take 1 (reverse xs)", mayRefuse: false),
            last => Assert.Equal(whole, ObjectDump.Of(Assert.Single(last([(T)make(changes[0]), value])))));

        // A program that rebuilds an object of a subclass asks for one of the base.
        var rebuild = typeof(T).IsAssignableTo(typeof(List<int>)) ? @"map (\n. n)" : @"\x. prj x";
        foreach (var copy in value!.GetType() == typeof(T) ? Delegates<Func<T, T>>(rebuild, !isPlain) : [])
        {
            Assert.Equal(whole, ObjectDump.Of(copy(value)));
        }

        foreach (var equal in Delegates<Func<T, T, bool>>(@"\x y. x == y", mayRefuse: false))
        {
            Assert.True(equal(value, value));
            Assert.True(!isPlain || equal(value, twin));
            Assert.All(changes, changed => Assert.False(equal(value, (T)make(changed))));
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

    private static Assembly Compile(string source, OptimizationLevel level)
    {
        const string Usings = "using System; using System.Collections.Generic; using System.Collections.Immutable;";
        string[] libraries = ["System.Runtime", "System.Collections", "System.Collections.Immutable", "System.Private.CoreLib"];
        var compilation = CSharpCompilation.Create(
            "Generated" + Guid.NewGuid().ToString("N"),
            [CSharpSyntaxTree.ParseText(Usings + source)],
            libraries.Select(library => MetadataReference.CreateFromFile(Assembly.Load(library).Location)),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: level, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        Assert.Empty(emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Take(3));
        return Assembly.Load(image.ToArray());
    }
}
