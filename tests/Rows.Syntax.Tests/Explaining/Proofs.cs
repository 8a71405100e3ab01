namespace Rows.Syntax.Tests.Explaining;

/// <summary>Derivations of many shapes, to render.</summary>
internal static class Proofs
{
    public const string Hostile =
        "<b>&_%$#^~\\end{document}}{ !` \"'</code><script>alert(1)</script> λ ≲ é 名 😀 \u001B \uD800";

    public static Derivation Small { get; } = new(
        "App",
        new SourceFile("f x", "a<b>.rho").Span(0, 3),
        () => "Γ ⊢ f x : B",
        () => [Step("Var", "Γ ⊢ f : A → B"), Step("Sub", "Γ ⊢ x : A", Step("Var", "Γ ⊢ x :\nA"))],
        () => "f x");

    public static Derivation Awkward { get; } = new(
        Hostile, default, () => Hostile, () => [Step("", ""), Step("Long", new string('x', 20_000))], () => Hostile);

    public static Derivation Step(string rule, string conclusion, params Derivation[] premises) =>
        new(rule, default, () => conclusion, () => premises);

    /// <summary>A full tree, made as it is walked. Its conclusions are j1, j2, … in breadth-first order.</summary>
    public static Derivation Tree(int height, int branching, long number = 1) => new(
        "Rule",
        default,
        () => $"Γ ⊢ j{number};",
        () => Enumerable.Range(0, height == 1 ? 0 : branching)
            .Select(i => Tree(height - 1, branching, (branching * (number - 1)) + 2 + i)));
}
