namespace Rows.Syntax;

/// <summary>The words and symbols of <c>.fw</c> files.</summary>
internal static class FwNotation
{
    public static Lexicon Lexicon { get; } = new(
        "type newtype def forall Map Prod Sum inj case of let letrec in if then else true false",
        @"\ . , : = @ * -> - ( ) [ ] { }",
        ("λ", @"\"),
        ("∀", "forall"),
        ("→", "->"),
        ("★", "*"),
        ("⋆", "*"),
        ("⊗", "Prod"),
        ("⊕", "Sum"));
}
