namespace Rows.Typing;

/// <summary>The top-level names in scope. A name whose declaration has a fault stands for null.</summary>
internal sealed record RwEnvironment(
    ImmutableDictionary<string, Ty?> Types, ImmutableDictionary<string, RwDeclared.Term?> Terms)
{
    public static RwEnvironment Empty { get; } = new([], []);

    public RwEnvironment WithType(string name, Ty? type) => this with { Types = Types.SetItem(name, type) };

    public RwEnvironment WithTerm(string name, RwDeclared.Term? term) =>
        this with { Terms = Terms.SetItem(name, term) };
}

/// <summary>What a declaration leaves for the translation.</summary>
internal abstract class RwDeclared
{
    /// <summary>An alias, which is expanded wherever it is used.</summary>
    internal sealed class Alias : RwDeclared;

    internal sealed class TypePostulate(Ty.Con type) : RwDeclared
    {
        public Ty.Con Type { get; } = type;
    }

    /// <summary>A definition or, with no body, a postulate.</summary>
    internal sealed class Term(string name, Ty type, RwTyped? body, SourceSpan span) : RwDeclared
    {
        public string Name { get; } = name;

        public Ty Type { get; } = type;

        public RwTyped? Body { get; } = body;

        public SourceSpan Span { get; } = span;
    }
}
