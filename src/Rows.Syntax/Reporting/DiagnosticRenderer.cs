using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Wcwidth;

namespace Rows;

/// <summary>Lays a diagnostic out for a terminal or a build log.</summary>
internal static partial class DiagnosticRenderer
{
    // A generated program may be one line of megabytes, so only this much is shown on each side of a fault.
    private const int Reach = 100;

    public static string Render(Diagnostic diagnostic, bool colour)
    {
        var (word, paint) = diagnostic.Severity == Severity.Error ? ("error", "\e[1;31m") : ("warning", "\e[1;33m");
        string Painted(string text) => colour ? $"{paint}{text}\e[0m" : text;

        var report = new StringBuilder();
        report.Append(Visible(diagnostic.Span.ToString())).Append(": ").Append(Painted($"{word} {diagnostic.Code}"));
        report.Append(": ").Append(Visible(diagnostic.Message));
        AppendExcerpt(report, diagnostic.Span, Painted);
        foreach (var (message, span) in diagnostic.Notes)
        {
            var isElsewhere = span.File is not null && span.File != diagnostic.Span.File;
            var note = Visible(isElsewhere ? $"{message}, at {span}" : message);
            report.Append(LooksLikeReport().IsMatch(note) ? "\n  =:: " : "\n  = ").Append(note);
            AppendExcerpt(report, span, Painted);
        }

        return report.ToString();
    }

    /// <summary>
    /// Text that is safe to show: tabs become spaces so that carets line up, and nothing may drive the terminal.
    /// </summary>
    public static string Visible(string text) => EscapeLayout(
        string.Concat(text.Select(c => c == '\t' ? "    " : char.IsControl(c) ? "\uFFFD" : c.ToString())));

    /// <summary>Escapes the characters that would reorder a line or break it in two, wherever it is shown.</summary>
    public static string EscapeLayout(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(c =>
        c is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
            ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}")
            : c.ToString()));

    private static void AppendExcerpt(StringBuilder report, SourceSpan span, Func<string, string> painted)
    {
        if (span.File is not { Text.Length: > 0 } file)
        {
            return;
        }

        var (lineStart, lineEnd) = (file.StartOfLine(span.Line), file.EndOfLine(span.Line));
        var start = Math.Min(span.Start, lineEnd);
        var from = Math.Max(lineStart, Boundary(file.Text, start - Reach));
        var to = Math.Min(lineEnd, Boundary(file.Text, start + Reach));
        var end = Math.Min(span.End, to);
        var before = (from > lineStart ? "…" : "") + Visible(file.Text[from..start]);
        var marked = Visible(file.Text[start..end]);
        var after = Visible(file.Text[end..to]) + (to < lineEnd ? "…" : "");

        var number = span.Line.ToString(CultureInfo.InvariantCulture);
        var line = before + marked + after;
        report.Append("\n  ").Append(number).Append(LooksLikeReport().IsMatch(line) ? ":: " : " | ").Append(line);
        report.Append("\n  ").Append(' ', number.Length).Append(" | ").Append(' ', Width(before));
        report.Append(painted(new string('^', Math.Max(1, Width(marked)))));
    }

    // A cut may not fall between the halves of a surrogate pair.
    private static int Boundary(string text, int offset) =>
        offset > 0 && offset < text.Length && char.IsLowSurrogate(text[offset]) ? offset - 1 : offset;

    // MSBuild takes any line with "error :" or "warning CODE:" for a report, unless two colons together come first.
    [GeneratedRegex(@"(^|[ :])(error|warning)( \s*[^: ]*)?\s*:", RegexOptions.IgnoreCase)]
    private static partial Regex LooksLikeReport();

    private static int Width(string text) => Ascii.IsValid(text)
        ? text.Length
        : text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
}
