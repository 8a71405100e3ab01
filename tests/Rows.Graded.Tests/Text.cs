namespace Rows.Graded.Tests;

/// <summary>Short ways from text to trees and reports.</summary>
internal static class Text
{
    public static GradedLanguage Tool { get; } = new();

    public static GradedTerm Term(string text) => GradedParser.ParseTerm(text).Value;

    public static GradedType Type(string text) => GradedParser.ParseType(text).Value;

    public static Result<string> Check(string text, Limits? limits = null) =>
        Tool.Check(new Request(text) { Limits = limits ?? Limits.Default });

    public static Result<string> Run(string text, Limits? limits = null) =>
        Tool.Run(new Request(text) { Limits = limits ?? Limits.Default });

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
}
