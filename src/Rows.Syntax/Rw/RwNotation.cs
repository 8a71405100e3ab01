namespace Rows.Syntax;

/// <summary>The words and operators of Rω, which its parser and its printer both read.</summary>
internal static class RwNotation
{
    public static Lexicon Lexicon { get; } = RowLexicon.With("postulate syn ana fold", "|>");

    public static OperatorTable Operators { get; } =
        new((Associativity.Left, @"\/"), (Associativity.Left, "++"), (Associativity.Right, "|>"));
}
