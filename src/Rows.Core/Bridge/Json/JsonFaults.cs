using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Rows.Bridge;

/// <summary>Finds the place and the cause of a fault in JSON, from the last token that was read.</summary>
internal static partial class JsonFaults
{
    public const string SecondValue = "a second value starts on the same line";

    /// <param name="source">The text.</param>
    /// <param name="read">The offset after the last good token.</param>
    /// <param name="last">That token.</param>
    /// <param name="closer">The bracket that would close the innermost array or object, if one is open.</param>
    public static Diagnostic Explain(JsonSource source, int read, JsonTokenType last, char? closer)
    {
        var rest = Encoding.UTF8.GetString(source.Utf8.AsSpan(read));
        var at = SkipBlanks(rest, 0);
        var followsValue = closer is not null
            && last is not (JsonTokenType.StartArray or JsonTokenType.StartObject or JsonTokenType.PropertyName);
        var hasComma = followsValue && rest.AsSpan(at) is [',', ..];
        at = hasComma ? SkipBlanks(rest, at + 1) : at;
        var cause = rest.AsSpan(at) switch
        {
            [] => closer is null ? "it holds no value" : $"it ends before the closing '{closer}'",
            ['/', '*', ..] => "this comment is not closed",
            ['`', '`', '`', ..] => "remove this Markdown code fence",
            ['#', ..] => "a comment starts with //",
            _ when followsValue && !hasComma => $"expected ',' or '{closer}'",
            ['"', ..] => WithinString(rest, ref at),
            ['\'' or '“' or '”' or '‘' or '’', ..] => "a string needs straight double quotes",
            [',', ..] when closer is null => "values on separate lines take no comma, unless '[' and ']' enclose them",
            _ when closer == '}' && last != JsonTokenType.PropertyName => "expected a key in double quotes",
            ['<', ..] => "it looks like XML or HTML",
            _ => OfWord(Word().Match(rest, at).Value),
        };
        var length = at < rest.Length ? Rune.GetRuneAt(rest, at).Utf8SequenceLength : 0;
        return JsonErrors.NotJson(source.Span(read + Encoding.UTF8.GetByteCount(rest.AsSpan(0, at)), length), cause);
    }

    private static int SkipBlanks(string text, int at) => at + Blanks().Match(text, at).Length;

    // A string that is sound can be refused only as a key with no colon.
    private static string WithinString(string text, ref int at)
    {
        var end = at + StringStart().Match(text, at).Length;
        (at, var cause) = text.AsSpan(end) switch
        {
            [] or ['\r' or '\n', ..] => (at, "this string is not closed on its line"),
            ['"', ..] => (SkipBlanks(text, end + 1), "expected ':' straight after the key"),
            ['\\', ..] => (end, @"this is no escape; a backslash is written \\"),
            _ => (end, "a tab or other control character in a string must be an escape"),
        };
        return cause;
    }

    private static string OfWord(string word) => word.ToUpperInvariant() switch
    {
        "" => "expected a value",
        "NAN" or "INFINITY" or "-INFINITY" or "INF" or "-INF" => $"JSON has no number {word}; write null or a string",
        "TRUE" or "FALSE" or "NULL" or "NONE" or "UNDEFINED" => $"found {word}, but JSON has only true, false and null",
        [(>= '0' and <= '9') or '-' or '+' or '.', ..] => $"{word} is not a number as JSON writes one",
        _ => $"the text {word} needs double quotes",
    };

    [GeneratedRegex(@"\G(?>[ \t\r\n]+|//[^\r\n]*|/\*(?s:.*?)\*/)*")]
    private static partial Regex Blanks();

    [GeneratedRegex("""\G"(?>[^"\\\x00-\x1F]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""")]
    private static partial Regex StringStart();

    [GeneratedRegex(@"\G[\w.+-]{0,40}")]
    private static partial Regex Word();
}
