using Rows.Syntax;

namespace Rows.Target.Tests;

/// <summary>Short ways from text to what the Ix tests look at.</summary>
internal static class IxText
{
    public static IxTerm Term(string text) => IxParser.ParseTerm(text).Value;

    public static Result<CheckedIxProgram> Check(string text, IxContext? context = null, Limits? limits = null) =>
        new IxChecker(limits).Check(IxParser.ParseProgram(text).Value, context ?? IxContext.Empty);

    public static Result<string> Run(string text, Limits? limits = null) =>
        new IxLanguage().Run(new Request(text) { Limits = limits ?? Limits.Default });

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static void AssertLimit<T>(string limit, Result<T> result) =>
        Assert.Contains($"limit {limit}", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
}
