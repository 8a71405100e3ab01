using System.Buffers.Text;
using System.Globalization;
using System.Text;
using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>What a number, as JSON writes it, is worth.</summary>
internal static class JsonNumbers
{
    // A double holds any number of this many digits.
    private const int SafeDigits = 15;

    // Added to an exponent, so that every one is written with the same number of digits.
    private static readonly Int128 Bias = (Int128)long.MaxValue * 3;

    /// <summary>Whether it is written as an integer, and fits an <c>Int</c>.</summary>
    public static bool IsInt(ReadOnlySpan<byte> number, out long value) =>
        Utf8Parser.TryParse(number, out value, out var read) && read == number.Length;

    /// <summary>Whether it is whole and fits an <c>Int</c>, as 2.0 and 2e3 do too.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> number, out long value) =>
        IsInt(number, out value) || long.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static double ToFloat(ReadOnlySpan<byte> number) =>
        double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>Whether the nearest <c>Float</c> is printed as the same number.</summary>
    public static bool FitsFloat(ReadOnlySpan<byte> number)
    {
        if (number.Length <= SafeDigits && !number.ContainsAny("eE"u8))
        {
            return true;
        }

        var value = ToFloat(number);
        return double.IsFinite(value)
            && (IsPrintedAs(value, number) || AreEqual(Encoding.ASCII.GetString(number), Literals.Float(value)));
    }

    /// <summary>Whether a <c>Float</c> is sure to be printed with these very characters.</summary>
    public static bool IsPrintedAs(double value, ReadOnlySpan<byte> number)
    {
        Span<byte> printed = stackalloc byte[32];
        return value.TryFormat(printed, out var length, "R", CultureInfo.InvariantCulture)
            && number.SequenceEqual(printed[..length]) && number.Contains((byte)'.') && !number.Contains((byte)'E');
    }

    /// <summary>Whether a <c>Float</c> holds it and every integer nearer to zero.</summary>
    public static bool FitsFloat(long number) => number is >= -(1L << 53) and <= 1L << 53;

    public static bool AreEqual(string left, string right) => SortKey(left) is { } key && key == SortKey(right);

    /// <summary>
    /// A text that compares, by its characters, as the number does: the sign, the exponent, then the digits. It is null
    /// if the exponent does not fit 64 bits.
    /// </summary>
    public static string? SortKey(string number)
    {
        var parts = number.Split('e', 'E');
        var exponent = 0L;
        if (parts is [_, var written] && !long.TryParse(written, CultureInfo.InvariantCulture, out exponent))
        {
            return null;
        }

        var halves = parts[0].TrimStart('-', '+').Split('.');
        var digits = string.Concat(halves).TrimStart('0');
        var scale = Bias + exponent + digits.Length - (halves is [_, var fraction] ? fraction.Length : 0);
        var size = scale.ToString(CultureInfo.InvariantCulture) + digits.TrimEnd('0');

        // Below zero the order is reversed, and a number with fewer digits comes after one that extends it.
        return digits == "" ? "0"
            : number[0] == '-' ? "-" + string.Concat(size.Select(digit => (char)('0' + '9' - digit))) + "~"
            : "1" + size;
    }
}
