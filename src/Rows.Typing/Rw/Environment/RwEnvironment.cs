namespace Rows.Typing;

/// <summary>
/// The top-level names in scope. A name whose declaration has a fault stands for null. Only the checking of its own
/// program changes an environment.
/// </summary>
internal sealed class RwEnvironment
{
    public Dictionary<string, Ty?> Types { get; } = [];

    public Dictionary<string, RwDeclared.Term?> Terms { get; } = [];

    public AliasTable Aliases { get; set; } = AliasTable.Empty;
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
    internal sealed class Term(string name, Ty type, RwTyped? body, SourceSpan span, AliasTable aliases) : RwDeclared
    {
        public string Name { get; } = name;

        public Ty Type { get; } = type;

        public RwTyped? Body { get; } = body;

        public SourceSpan Span { get; } = span;

        /// <summary>The aliases that its type may be shown under.</summary>
        public AliasTable Aliases { get; } = aliases;
    }
}
