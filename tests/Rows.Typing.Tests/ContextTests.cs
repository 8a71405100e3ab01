using Rows.Syntax;

namespace Rows.Typing.Tests;

/// <summary>The size of inferred contexts.</summary>
public sealed class ContextTests
{
    [Theory]
    [InlineData("simple")]
    [InlineData("scoped")]
    [InlineData("unordered")]
    [InlineData("unordered-scoped")]
    public void FunctionsThatShareHelpersHaveContextsOfOneSize(string theory)
    {
        const string Helpers = """
            def g0 v = case v of { a x -> x, else _ -> 0 }
            def g1 v = case v of { b x -> x, else _ -> 0 }
            """;
        var callers = Enumerable.Range(2, 100).Select(i => $" def g{i} v = if true then g{i - 1} v else g{i - 2} v");
        var program = new RhoChecker(RowTheory.Named(theory)).Check(Helpers + string.Concat(callers)).Value;
        Assert.All(program.Definitions, definition => Assert.InRange(definition.Type.Context.Length, 1, 4));
    }

    [Fact]
    public void AContextThatMustDoubleMeetsItsLimit()
    {
        var callers = Enumerable.Range(1, 40).Select(i => $" def g{i} r = g{i - 1} (g{i - 1} r)");
        var checker = new RhoChecker(limits: Limits.Default with { ContextGrowth = 100 });
        var error = Assert.Single(checker.Check("def g0 r = r.a" + string.Concat(callers)).Diagnostics);
        Assert.Equal("the limit ContextGrowth = 100 was passed", error.Message);
    }

    [Fact]
    public void AContextThatIsWrittenOutOrPassedOnDoesNotCountAsGrowth()
    {
        var checker = new RhoChecker(limits: Limits.Default with { ContextGrowth = 100 });
        Assert.Empty(checker.Check($"def f r = r{string.Concat(Enumerable.Repeat(".a", 500))} def g = f").Diagnostics);
    }
}
