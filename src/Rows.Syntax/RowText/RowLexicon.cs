namespace Rows.Syntax;

/// <summary>The words and symbols that λρ⇒ and Rω share.</summary>
internal static class RowLexicon
{
    // The words of types and kinds, such as Pi and Row, are not reserved, so that a term may be called by one.
    private const string Keywords = "type def forall let in prj inj unlabel _";

    // The symbols of types that have no ASCII twin in terms stay apart, so that `x ⊙ y` is never read as a sum.
    private const string Symbols = @"( ) [ ] { } < > , . : = # @ \ -> => <= + ~ * | ++ \/ ⟨ ⟩ ⌊ ⌋ ≲ ⊙ ★";

    public static Lexicon With(string keywords, string symbols) => new(
        $"{Keywords} {keywords}",
        $"{Symbols} {symbols}",
        ("λ", @"\"),
        ("∀", "forall"),
        ("→", "->"),
        ("⇒", "=>"),
        ("Π", "Pi"),
        ("Σ", "Sigma"),
        ("▹", "|>"),
        ("▷", "|>"),
        ("▽", @"\/"),
        ("▿", @"\/"),
        ("∇", @"\/"),
        ("⋆", "★"));
}
