namespace Rows.Reversible;

/// <summary>A program that has been checked. It is immutable, and may serve many threads.</summary>
public sealed class CheckedReversibleProgram
{
    internal CheckedReversibleProgram(ImmutableArray<ReversibleDefinition> definitions, ReversibleContext context)
    {
        Definitions = definitions;
        Context = context;
    }

    /// <summary>Each <c>term</c> and <c>expr</c>, in order.</summary>
    public ImmutableArray<ReversibleDefinition> Definitions { get; }

    /// <summary>The program's declarations, for checking and running further terms that name them.</summary>
    public ReversibleContext Context { get; }
}

/// <summary>A checked <c>term</c> or <c>expr</c>.</summary>
public sealed class ReversibleDefinition
{
    internal ReversibleDefinition(string name, ReversibleType type, SourceSpan span, Definition typed)
    {
        Name = name;
        Type = type;
        Span = span;
        Typed = typed;
    }

    /// <summary>The declared name.</summary>
    public string Name { get; }

    /// <summary>The annotation, or else the inferred type, in which a name that is not declared is any type.</summary>
    public ReversibleType Type { get; }

    /// <summary>Where it is declared.</summary>
    public SourceSpan Span { get; }

    /// <summary>Whether it is an <c>expr</c>, whose values <c>rows run</c> prints.</summary>
    public bool IsExpression => Typed.IsExpression;

    internal Definition Typed { get; }
}
