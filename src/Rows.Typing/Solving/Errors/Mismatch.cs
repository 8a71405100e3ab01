namespace Rows.Typing;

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
}
