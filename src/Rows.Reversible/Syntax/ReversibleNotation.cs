namespace Rows.Reversible;

/// <summary>The words and operators that the parser and the printer share.</summary>
internal static class ReversibleNotation
{
    public static Lexicon Lexicon { get; } = new(
        "type term expr I rec unit inl inr fold trace empty id",
        "= : -> + * . ( ) [ ] ; | => , ~ @",
        ("⊸", "->"),
        ("⊕", "+"),
        ("⊗", "*"),
        ("↦", "=>"),
        ("×", ","),
        ("†", "~"),
        ("∅", "empty"),
        ("μ", "rec"))
    {
        LineComment = "//",
        BlockComment = ("/*", "*/"),
    };

    public static OperatorTable Types { get; } =
        new((Associativity.Left, "->"), (Associativity.Left, "+"), (Associativity.Left, "*"));

    public static OperatorTable Terms { get; } = new(
        (Associativity.Left, ";"), (Associativity.Left, "|"), (Associativity.Left, "=>"), (Associativity.Left, ","));
}
