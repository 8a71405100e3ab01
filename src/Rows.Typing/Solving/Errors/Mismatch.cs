namespace Rows.Typing.Solving.Errors;

internal enum Clash
{
    /// <summary>Different forms or constants.</summary>
    Form,

    /// <summary>Two literal rows with different labels, or the same in a different order.</summary>
    Labels,
    Order,
    Kind,
    Infinite,

    /// <summary>The second type is a variable that would leave its scope.</summary>
    Escape,
}

/// <summary>The innermost place at which two types differ.</summary>
internal sealed record Mismatch(Clash Clash, Ty Actual, Ty Expected)
{
    /// <summary>The labels that lead there, outermost first.</summary>
    public ImmutableStack<Ty> Path { get; init; } = [];

    /// <summary>What the rows belong to, where that is known.</summary>
    public Shape? Shape { get; init; }

    /// <summary>Whether the types are a subtype and its supertype. Otherwise they had to be equal.</summary>
    public bool IsCoercible { get; init; }
}

/// <summary>What could mend two rows that differ.</summary>
internal enum Reordering
{
    /// <summary>A constraint relates them, and it keeps their order.</summary>
    None,

    /// <summary>One is the row of a term, which an operator or an annotation could change.</summary>
    OfTerm,

    /// <summary>A coercion reaches them, but they are only a part of a term's type.</summary>
    OfPart,

    /// <summary>They must be equal, and no coercion reaches them.</summary>
    Impossible,
}
