using System.Text.RegularExpressions;

namespace Rows.Cli;

/// <summary>The mark between a number's whole part and its fraction. The other mark may group its thousands.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Reads numbers as spreadsheets write them.</summary>
internal static partial class CellNumbers
{
    /// <summary>
    /// The number as JSON writes it, with all its digits, or null if the text is none with this mark.
    /// </summary>
    public static string? Read(string text, DecimalMark mark)
    {
        if (text is [>= '1' and <= '9', ..] && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return text;
        }

        if ((mark == DecimalMark.Point ? WithPoint() : WithComma()).Match(text) is not { Success: true } number)
        {
            return null;
        }

        var whole = string.Concat(number.Groups["whole"].Value.Where(char.IsAsciiDigit)).TrimStart('0');
        return (text[0] is '-' or '−' ? "-" : "") + (whole == "" ? "0" : whole)
            + number.Groups["fraction"].Value.Replace(',', '.') + number.Groups["exponent"].Value;
    }

    /// <summary>Whether digits are written as a code is, such as 007 or +4412345, and not as an amount.</summary>
    public static bool IsCode(string text) => text is ['+', ..] or ['0', >= '0' and <= '9', ..];

    [GeneratedRegex(
        @"^[-+−]?(?=\.?[0-9])(?<whole>[1-9][0-9]{0,2}([,'’\u00A0\u2009\u202F][0-9]{3})+|[0-9]*)"
            + @"(?<fraction>\.[0-9]+)?(?<exponent>[eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[-+−]?(?=,?[0-9])(?<whole>[1-9][0-9]{0,2}([.'’\u00A0\u2009\u202F][0-9]{3})+|[0-9]*)"
            + @"(?<fraction>,[0-9]+)?(?<exponent>[eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithComma();
}
