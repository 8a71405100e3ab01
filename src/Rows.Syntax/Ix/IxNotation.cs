namespace Rows.Syntax;

/// <summary>The words and symbols of Ix.</summary>
internal static class IxNotation
{
    /// <summary>The name of a binder that binds nothing.</summary>
    public const string Wildcard = "_";

    public static Lexicon Lexicon { get; } = new(
        "def postulate let in U Nat Zero Suc Ix FZero FSuc Top tt left right refl "
            + "elimNat elimIx elimEmpty elimSum elimEq",
        @"( ) , : = . \ # * ** -> + ==",
        ("λ", @"\"),
        ("→", "->"),
        ("×", "**"),
        ("≡", "=="),
        ("⊤", "Top"),
        ("⋆", "*"),
        ("★", "*"),
        ("𝒰", "U"));

    /// <summary>Whether the word is one of <c>U1</c>, <c>U2</c>, …, which are reserved like keywords.</summary>
    public static bool IsNumberedSort(string word) =>
        word is ['U', >= '1' and <= '9', ..] && !word.AsSpan(2).ContainsAnyExceptInRange('0', '9');

    /// <summary>Whether the name can be written as it is. Any other name is written in double quotes.</summary>
    public static bool IsPlainName(string name) => Lexicon.IsName(name) && !IsNumberedSort(name);
}
