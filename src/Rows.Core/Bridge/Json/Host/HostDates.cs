using System.Globalization;
using System.Text.RegularExpressions;

namespace Rows.Bridge;

/// <summary>
/// Reads dates and times so that a text means one thing on every machine and every day. Left to themselves, .NET's
/// parsers take a missing date from the clock and a missing offset from the zone, and guess the order of day and month.
/// </summary>
internal static partial class HostDates
{
    private const string WriteIso = "write it as 2024-01-31";
    private const int Months = 12;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>One with an offset becomes UTC, and one without has no kind.</summary>
    public static Parsed ParseDateTime(string text) => WhyNoDate(text) is { } cause ? Parsed.Refused(cause)
        : DateTime.TryParse(text, Invariant, DateTimeStyles.AdjustToUniversal, out var value) ? new(value)
        : default;

    /// <summary>One without an offset is in UTC.</summary>
    public static Parsed ParseDateTimeOffset(string text) => WhyNoDate(text) is { } cause ? Parsed.Refused(cause)
        : DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var value) ? new(value)
        : default;

    public static Parsed ParseDate(string text) => ParseDateTimeOffset(text) switch
    {
        { Host: DateTimeOffset { TimeOfDay.Ticks: 0, Date: var date } } => new(DateOnly.FromDateTime(date)),
        { Host: not null } => Parsed.Refused("its time of day would be lost"),
        var refused => refused,
    };

    public static Parsed ParseTime(string text) =>
        Time().Match(text) is not { Success: true } time ? Parsed.Refused("write it as 13:45:00")
        : time.Value.Trim() != text.Trim() ? Parsed.Refused("its date would be lost")
        : time.Groups["zone"].Success ? Parsed.Refused("its offset would be lost")
        : TimeOnly.TryParse(text, Invariant, out var value) ? new(value)
        : default;

    /// <summary>.NET would take "5" for five days, and "25:00:00" for twenty-five.</summary>
    public static Parsed ParseDuration(string text) =>
        !Duration().IsMatch(text) ? Parsed.Refused("its units are not certain; write it as 01:30:00 or 2.01:30:00")
        : TimeSpan.TryParse(text, Invariant, out var value) ? new(value)
        : default;

    private static string? WhyNoDate(string text)
    {
        var date = Time().Replace(text, " ", count: 1);
        List<string> numbers = [.. Digits().Matches(date).Select(match => match.Value)];
        var hasMonthName = MonthName().IsMatch(date);
        return numbers switch
        {
            [] when !hasMonthName => $"it has no date; {WriteIso}",
            _ when !numbers.Exists(number => number.Length == 4) => $"it has no year of four digits; {WriteIso}",
            _ when hasMonthName => null,
            [{ Length: 4 }, _, _] => null,
            [{ Length: 4 }, { Length: 2 }] when date.Contains('-') => null,
            [{ Length: <= 2 } first, { Length: <= 2 } second, _] =>
                WhyNotMonthFirst(int.Parse(first, Invariant), int.Parse(second, Invariant)),
            _ => $"it is not a whole date; {WriteIso}",
        };
    }

    private static string? WhyNotMonthFirst(int first, int second) =>
        first > Months ? $"it has the day before the month; {WriteIso}"
        : second <= Months && first != second ? $"the day and the month could be either way round; {WriteIso}"
        : null;

    [GeneratedRegex(
        @"T?[0-9]{1,2}(:[0-9]{1,2}(:[0-9]{1,2}([.,][0-9]+)?)?\s*([AP]M)?|\s*[AP]M)\s*(?<zone>Z|GMT|[+-][0-9:]+)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", RegexOptions.IgnoreCase)]
    private static partial Regex MonthName();

    [GeneratedRegex(@"^\s*-?([0-9]+\.|[0-9]+:(?=.*:.*:))?([01]?[0-9]|2[0-3]):[0-9]{1,2}(:[0-9]{1,2}(\.[0-9]+)?)?\s*$")]
    private static partial Regex Duration();
}
