using System.Text;
using ADRaffy.ENSNormalize;

namespace Rows;

/// <summary>Unicode's normal forms, the same whether or not the process has globalization data.</summary>
internal static class NormalForms
{
    // No character before the first combining mark changes when text is composed.
    private const char FirstMark = '\u0300';

    /// <summary>The composed form, so that a name is the same however an editor saved its accents.</summary>
    public static string Compose(string name) =>
        !name.AsSpan().ContainsAnyInRange(FirstMark, char.MaxValue) || !IsWellFormed(name) ? name
        : Runtime.Normalises ? name.Normalize(NormalizationForm.FormC)
        : ENSNormalize.NF.NFC(name);

    /// <summary>A character as its base and its marks.</summary>
    public static string Decompose(Rune rune) => Runtime.Normalises
        ? rune.ToString().Normalize(NormalizationForm.FormD)
        : ENSNormalize.NF.NFD(rune.ToString());

    /// <summary>Whether the text has no half of a surrogate pair, which has no normal form and no UTF-8.</summary>
    public static bool IsWellFormed(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var first)
        {
            if (text[first..] is not [var high, var low, ..] || !char.IsSurrogatePair(high, low))
            {
                return false;
            }

            text = text[(first + 2)..];
        }

        return true;
    }

    // In invariant globalization mode .NET leaves text as it is. A library's tables serve then, but are slow to load.
    private static class Runtime
    {
        public static readonly bool Normalises = "e\u0301".Normalize(NormalizationForm.FormC).Length == 1;
    }
}
