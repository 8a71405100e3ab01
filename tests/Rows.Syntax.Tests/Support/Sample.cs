namespace Rows.Syntax.Tests;

/// <summary>Short ways to get at trees, spans and errors.</summary>
internal static class Sample
{
    public static RhoTerm Term(string text) => RhoParser.ParseTerm(text).Value;

    public static RhoType Type(string text) => RhoParser.ParseType(text).Value;

    public static RhoScheme Scheme(string text) => RhoParser.ParseScheme(text).Value;

    public static RhoProgram Program(string text) => RhoParser.ParseProgram(text).Value;

    public static string Text(this SourceSpan span) => span.File!.Text.Substring(span.Start, span.Length);

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>The node and all those under it, parents first.</summary>
    public static IEnumerable<Node> Descendants(this Node node) => Visitor.PartsOf(node, mindsScope: false)
        .SelectMany(part => part.Child?.Descendants() ?? [])
        .Prepend(node);

    /// <summary>Requires one error, at the part of the text between « and ».</summary>
    public static void Refuses<T>(Func<string, Result<T>> parse, string marked, string code, string message)
    {
        var (start, end) = (marked.IndexOf('«'), marked.IndexOf('»') - 1);
        var error = Assert.Single(parse(marked.Replace("«", "").Replace("»", "")).Diagnostics);
        Assert.Equal((code, message), (error.Code, error.Message));
        Assert.Equal((start, end), (error.Span.Start, error.Span.End));
    }

    /// <summary>
    /// Requires that the tree's text parses back to it, in both alphabets and however the lines break.
    /// </summary>
    public static void RoundTrips<T>(T tree, Func<string, Result<T>> parse)
        where T : Node
    {
        foreach (var options in (PrintOptions[])[new(), new() { Unicode = true }, new() { Width = 1 }])
        {
            var text = tree.Print(options);
            var parsed = parse(text);
            Assert.True(parsed.Succeeded && tree.Equals(parsed.Value), $"{text}\n\nwas read as\n\n{parsed}");
        }
    }

    /// <summary>The public forms of the given sorts that none of the trees holds.</summary>
    public static IEnumerable<Type> MissingForms(IEnumerable<Node> trees, params Type[] sorts) => sorts
        .SelectMany(sort => sort.GetNestedTypes())
        .Except(trees.SelectMany(Descendants).Select(node => node.GetType()));
}
