using System.Globalization;
using System.Text;

namespace Rows.Syntax;

/// <summary>Writes literals as the lexer reads them, whatever the culture.</summary>
internal static class Literals
{
    public static string Integer(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// The shortest text that reads back exactly, with a point or an exponent so that it stays a float.
    /// </summary>
    public static string Float(double value)
    {
        var text = value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
        return double.IsFinite(value) && !text.AsSpan().ContainsAny('.', 'e') ? text + ".0" : text;
    }

    /// <summary>The text in quotes, with JSON's escapes.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder(text.Length + 2).Append('"');
        for (var i = 0; i < text.Length; i++)
        {
            _ = text[i] switch
            {
                '"' => quoted.Append("\\\""),
                '\\' => quoted.Append(@"\\"),
                '\n' => quoted.Append(@"\n"),
                '\r' => quoted.Append(@"\r"),
                '\t' => quoted.Append(@"\t"),
                _ when char.IsSurrogatePair(text, i) => quoted.Append(text[i]).Append(text[++i]),
                var c when char.IsControl(c) || char.IsSurrogate(c) =>
                    quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}"),
                var c => quoted.Append(c),
            };
        }

        return quoted.Append('"').ToString();
    }
}
