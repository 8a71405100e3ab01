namespace Rows.Syntax;

/// <summary>The wording of the syntax errors that are particular to λρ⇒ and Rω.</summary>
internal static class RowSyntaxErrors
{
    public static Diagnostic IntegerOutOfRange(SourceSpan span) => Diagnostic.Error(
        "ROW0120",
        span,
        "this number is out of range: it would overflow an Int",
        "an Int lies between -9223372036854775808 and 9223372036854775807");

    public static Diagnostic FloatOutOfRange(SourceSpan span) => Diagnostic.Error(
        "ROW0120", span, "this number is out of range for a Float", "its size must lie between 5e-324 and 1.79e308");

    public static Diagnostic NeedsBrackets(SourceSpan span, string word) =>
        Diagnostic.Error("ROW0121", span, $"an argument that starts with '{word}' needs brackets around it");

    public static Diagnostic ReservedTypeName(SourceSpan span, string name) =>
        Diagnostic.Error("ROW0122", span, $"'{name}' is reserved in types, and cannot be declared as a type or class");

    public static Diagnostic NestedScheme(SourceSpan span, string what) => Diagnostic.Error(
        "ROW0123", span, $"{what} cannot stand inside a type", "a signature reads 'forall a b. context => type'");

    public static Diagnostic ArmAfterElse(SourceSpan span) => Diagnostic.Error(
        "ROW0124", span, "the 'else' arm must be the last", "for a case that is called else, write \"else\"");

    public static Diagnostic SeveralClassParameters(SourceSpan span) =>
        Diagnostic.Error("ROW0125", span, "a class has exactly one parameter");

    public static Diagnostic TailWithoutFields(SourceSpan span) => Diagnostic.Error(
        "ROW0230", span, "a row with a tail needs a field before '|'", "with no field, write the tail alone");

    public static Diagnostic TailNotLast(SourceSpan span) => Diagnostic.Error(
        "ROW0230", span, "a row has one tail, which comes after all its fields", "write <x : Int, y : Int | r>");

    public static Diagnostic NoTails(SourceSpan span) => Diagnostic.Error(
        "ROW0230",
        span,
        "a row of Rω cannot have a tail",
        "for <x : a | r>, bind a row s and write the constraint <x : a> + r ~ s");

    public static Diagnostic MisplacedTheory(SourceSpan span) => Diagnostic.Error(
        "ROW0231",
        span,
        "the 'theory' line must come first in its file",
        "only comments may stand before it, and a file has one such line");
}
