namespace Rows.Syntax;

/// <summary>The words and operators of λρ⇒, which its parser and its printer both read.</summary>
internal static class RhoNotation
{
    // In the order of RhoOperator.
    private static readonly string[] Symbols =
        ["||", "&&", "==", "!=", "<", "<=", ">", ">=", "::", "^", "+", "-", "*", "/"];

    public static Lexicon Lexicon { get; } =
        RowLexicon.With("import newtype class instance if then else case of true false ind", string.Join(' ', Symbols));

    public static OperatorTable Operators { get; } = new(
        (Associativity.Left, @"\/"),
        (Associativity.Right, "||"),
        (Associativity.Right, "&&"),
        (Associativity.None, "== != < <= > >="),
        (Associativity.Right, "::"),
        (Associativity.Left, "++"),
        (Associativity.Right, "^"),
        (Associativity.Left, "+ -"),
        (Associativity.Left, "* /"));

    public static string SymbolOf(RhoOperator op) => Symbols[(int)op];

    public static RhoOperator OperatorOf(string symbol) => (RhoOperator)Array.IndexOf(Symbols, symbol);
}
