using System.Collections.Frozen;
using System.Text;

namespace Rows;

/// <summary>
/// Turns any text into ASCII that LaTeX sets as that text. A character with no glyph shows its code point.
/// </summary>
internal static class LatexText
{
    private const string Special = "\\{}$&#^_%~";

    // Each entry is a character, then the command that sets it in a formula.
    private const string SymbolTable = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
        ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega ℓ\ell
        Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        ⊢\vdash ⊣\dashv ⊨\vDash ⊩\Vdash ∀\forall ∃\exists ¬\neg ∧\wedge ∨\vee ⊤\top ⊥\bot ∫\smallint ∞\infty
        →\to ←\gets ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⟹\Rightarrow ⟶\to ↦\mapsto
        ⇝\leadsto ↝\leadsto ⊸\multimap ↑\uparrow ↓\downarrow ⇑\Uparrow ⇓\Downarrow
        ≲\lesssim ≳\gtrsim ≤\leq ≥\geq ≠\neq ≡\equiv ≈\approx ∼\sim ≃\simeq ≅\cong ≐\doteq ≼\preccurlyeq
        ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊑\sqsubseteq ∪\cup ∩\cap ⊔\sqcup ⊓\sqcap ∅\emptyset ∖\setminus
        ⊗\otimes ⊕\oplus ⊙\odot ×\times ·\cdot ⋅\cdot ∘\circ •\bullet ±\pm ∓\mp −- ★\star ⋆\star ∗\ast □\square
        ▹\triangleright ▷\triangleright ◃\triangleleft ◁\triangleleft ▿\triangledown ▽\triangledown △\vartriangle
        ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟦[\![ ⟧]\!] ∣\mid ‖\| …\ldots ′{}' ∷:: ⧺+\!\!\!+
        ℕ\mathbb{N} ℤ\mathbb{Z} ℝ\mathbb{R} ß\mbox{\ss} æ\mbox{\ae} Æ\mbox{\AE} ø\mbox{\o} Ø\mbox{\O} œ\mbox{\oe}
        ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ᵢ{}_i ᵣ{}_r ¹{}^1 ²{}^2 ³{}^3 ⁺{}^+ ⁻{}^-
        """;

    // The combining accents that the typewriter font has, and the letter of the command for each.
    private const string Accents = "\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030A\u030C\u0327";
    private const string AccentCommands = "`'^~=u\"rvc";

    private static readonly FrozenDictionary<int, Line> Symbols = SymbolTable
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .ToFrozenDictionary(entry => (int)entry[0], entry => new Line($"\\sym{{{entry[1..]}}}", 2));

    /// <summary>Breaks text into lines of at most the given width, at spaces where it can.</summary>
    public static List<Line> Wrap(string text, int columns, Budget budget)
    {
        List<Line> lines = [];
        List<Line> glyphs = [];
        var size = 0L;
        foreach (var paragraph in ProofPage.LinesOf(text))
        {
            var (used, lastSpace) = (0, 0);
            foreach (var rune in paragraph.EnumerateRunes())
            {
                var glyph = Glyph(rune);
                budget.CheckOutputSize(size += glyph.Source.Length);
                while (used + glyph.Columns > columns)
                {
                    used -= EndLine(lastSpace > 0 ? lastSpace : glyphs.Count);
                    lastSpace = 0;
                }

                glyphs.Add(glyph);
                used += glyph.Columns;
                lastSpace = rune.Value == ' ' ? glyphs.Count : lastSpace;
            }

            EndLine(glyphs.Count);
        }

        return lines;

        int EndLine(int count)
        {
            var taken = glyphs[..count];
            glyphs.RemoveRange(0, count);
            lines.Add(new Line(string.Concat(taken.Select(glyph => glyph.Source)), taken.Sum(glyph => glyph.Columns)));
            return lines[^1].Columns;
        }
    }

    private static Line Glyph(Rune rune) => rune.Value switch
    {
        ' ' or '\u00A0' => new("\\ ", 1),

        // The upright quotes, of which the grave would otherwise join with ! and ?.
        '\'' => new("\\symbol{13}", 1),
        '`' => new("\\symbol{18}", 1),
        _ when rune.IsAscii && Special.Contains((char)rune.Value) =>
            new($"\\symbol{{{ProofPage.Numeral(rune.Value)}}}", 1),
        _ when rune.IsAscii => new(rune.ToString(), 1),
        _ when Symbols.TryGetValue(rune.Value, out var symbol) => symbol,
        _ => Accented(rune) ?? new(ProofPage.CodePoint(rune), ProofPage.CodePoint(rune).Length),
    };

    private static Line? Accented(Rune rune) => Rune.IsLetter(rune)
        && NormalForms.Decompose(rune) is [var letter, var accent]
        && char.IsAsciiLetter(letter) && Accents.IndexOf(accent) is >= 0 and var index
            ? new Line($"\\{AccentCommands[index]}{{{letter}}}", 1)
            : null;

    /// <summary>LaTeX source, and the most columns of the typewriter font that it takes.</summary>
    internal readonly record struct Line(string Source, int Columns);
}
