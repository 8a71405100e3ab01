using System.Reflection;
using FsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rows.Release.Tests;

/// <summary>Compiles a sample as a user's project would, seeing only what is public, and runs it.</summary>
internal static class CSharpProgram
{
    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText(
        "global using System; global using System.Collections.Generic; global using System.Linq;");

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')
                is ["System" or "netstandard" or "FsCheck" or "FSharp", ..]
                    or ["Rows", _, "dll"] or ["xunit", "core", _])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Runs a program, and gives what it prints; or else checks the properties of a class of tests.</summary>
    public static string Run(string sample, string setup)
    {
        var assembly = Compile(SyntaxFactory.ParseCompilationUnit(setup), SyntaxFactory.ParseCompilationUnit(sample));
        using var output = new StringWriter { NewLine = "\n" };
        var console = Console.Out;
        Console.SetOut(output);
        try
        {
            if (assembly.EntryPoint is { } main)
            {
                main.Invoke(null, [Array.Empty<string>()]);
            }
            else
            {
                CheckProperties(assembly);
            }
        }
        finally
        {
            Console.SetOut(console);
        }

        return assembly.EntryPoint is null ? "" : output.ToString();
    }

    private static Assembly Compile(CompilationUnitSyntax setup, CompilationUnitSyntax sample)
    {
        // C# wants statements before types. A class of tests takes only the types of the setup.
        var isProgram = sample.Members.Any(member => member is GlobalStatementSyntax);
        var members = setup.Members.Concat(sample.Members)
            .Where(member => isProgram || member is not GlobalStatementSyntax)
            .OrderBy(member => member is not GlobalStatementSyntax);
        var usings = setup.Usings.Concat(sample.Usings).DistinctBy(directive => directive.ToString());
        var source = string.Concat(usings.Concat<SyntaxNode>(members).Select(part => part.ToFullString()));
        var compilation = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(source), ImplicitUsings],
            References,
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable));

        // CS1701 and CS1702 are about the framework that a reference was built for, and the SDK hides them too.
        using var image = new MemoryStream();
        Assert.Empty(string.Join('\n', compilation.Emit(image).Diagnostics
            .Where(found => found is { Severity: >= DiagnosticSeverity.Warning, Id: not ("CS1701" or "CS1702") })));
        return Assembly.Load(image.ToArray());
    }

    private static void CheckProperties(Assembly assembly)
    {
        var tests = assembly.GetExportedTypes().SelectMany(type => type.GetMethods())
            .Where(method => method.ReturnType == typeof(Property)).ToList();
        Assert.NotEmpty(tests);
        foreach (var test in tests)
        {
            var property = (Property)test.Invoke(Activator.CreateInstance(test.DeclaringType!), null)!;
            Check.One(Config.QuickThrowOnFailure.WithReplay(1, 1).WithMaxTest(30), property);
        }
    }
}
