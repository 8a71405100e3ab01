using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>The labels and the variables that some programs write. They are gathered when first asked for.</summary>
internal sealed class Mentions
{
    private readonly Lazy<HashSet<string>> _names;

    private Mentions(Func<IEnumerable<string>> names) => _names = new(() => [.. names()]);

    public static Mentions None { get; } = new(() => []);

    public bool Has(string name) => _names.Value.Contains(name);

    public Mentions With(string name) => new(() => _names.Value.Append(name));

    /// <summary>These, and those of one more tree.</summary>
    public Mentions With(Func<Node?> tree) =>
        new(() => _names.Value.Concat(tree() is { } found ? NamesIn(found) : []));

    /// <summary>These, and those of the program in a file, if there is one.</summary>
    public Mentions With(SourceFile? source, Limits limits) =>
        With(() => source is null ? null : RhoParser.ParseProgram(source, limits).Recovered);

    private static IEnumerable<string> NamesIn(Node tree) => Descendants.Of(tree)
        .Select(node => node switch
        {
            RhoTerm.Label(var name) => name,
            RhoTerm.Var(var name) => name,
            _ => null,
        })
        .OfType<string>();
}
