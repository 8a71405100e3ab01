using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Rows.Core.Tests.Bridge;

/// <summary>Compiles C# types, and runs generic tests on them.</summary>
internal static class CSharp
{
    private const string Usings = "using System; using System.Collections.Generic; using System.Collections.Immutable;";

    private static readonly string[] Libraries =
        ["System.Runtime", "System.Collections", "System.Collections.Immutable", "System.Private.CoreLib"];

    public static Assembly Compile(string source, OptimizationLevel level = OptimizationLevel.Release)
    {
        var compilation = CSharpCompilation.Create(
            "Generated" + Guid.NewGuid().ToString("N"),
            [CSharpSyntaxTree.ParseText(Usings + source)],
            Libraries.Select(library => MetadataReference.CreateFromFile(Assembly.Load(library).Location)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: level)
                .WithNullableContextOptions(NullableContextOptions.Enable));
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        Assert.Empty(emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Take(3));
        return Assembly.Load(image.ToArray());
    }

    /// <summary>A generic method, at another type than the one that it was named with.</summary>
    public static TDelegate At<TDelegate>(TDelegate generic, Type type)
        where TDelegate : Delegate =>
        generic.Method.GetGenericMethodDefinition().MakeGenericMethod(type).CreateDelegate<TDelegate>();
}
