using System.Reflection;
using PublicApiGenerator;

namespace Rows.Release.Tests;

/// <summary>Holds each package to the list of its public members under <c>api/</c>.</summary>
public sealed class SurfaceTests
{
    private static readonly ApiGeneratorOptions Options = new() { IncludeAssemblyAttributes = false };

    public static TheoryData<string> Libraries =>
        [.. Repository.Files("src", "*.csproj").Select(Path.GetFileNameWithoutExtension).OfType<string>()
            .Where(name => name != "Rows.Cli")];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void TheSurfaceIsAsListed(string library)
    {
        var surface = Assembly.Load(library).GeneratePublicApi(Options).ReplaceLineEndings("\n").TrimEnd() + "\n";
        var list = Repository.PathOf($"api/{library}.txt");
        if (Environment.GetEnvironmentVariable("ROWS_UPDATE_API") == "1")
        {
            File.WriteAllText(list, surface);
        }

        Assert.Equal(File.ReadAllText(list), surface);
    }

    [Fact]
    public void TheToolHasNoSurface() => Assert.Empty(Assembly.Load("rows").GetExportedTypes());
}
