using System.Globalization;
using static System.FormattableString;

namespace Rows.Graded;

/// <summary>Interval arithmetic on use counts. An end that leaves the range of a long is rounded outwards.</summary>
internal sealed class IntervalAlgebra : IGradeAlgebra<UseInterval>
{
    public UseInterval Zero => new(0, 0);

    public UseInterval One => new(1, 1);

    public UseInterval Add(UseInterval r, UseInterval s) => Widen((Int128)r.Least + s.Least, (Int128?)r.Most + s.Most);

    public UseInterval Multiply(UseInterval r, UseInterval s) =>
        r == Zero || s == Zero ? Zero : Widen((Int128)r.Least * s.Least, (Int128?)r.Most * s.Most);

    public UseInterval Join(UseInterval r, UseInterval s) =>
        new(Math.Min(r.Least, s.Least), r.Most is { } x && s.Most is { } y ? Math.Max(x, y) : null);

    public bool Covers(UseInterval wide, UseInterval narrow) =>
        wide.Least <= narrow.Least && (wide.Most is null || narrow.Most <= wide.Most);

    // t · s covers r when t.Least · s.Least ≤ r.Least and t.Most · s.Most ≥ r.Most.
    public bool TryDivide(UseInterval r, UseInterval s, out UseInterval quotient)
    {
        quotient = One;
        if (Covers(s, r))
        {
            return true;
        }

        if (s == Zero)
        {
            return false;
        }

        long? most = (r.Most, s.Most) switch
        {
            (0, _) => 0,
            (_, null) => 1,
            (null, _) => null,
            ({ } needed, { } each) => ((needed - 1) / each) + 1,
        };

        // Where the lower end may reach the upper, several single counts will do, and the lowest is taken.
        // Of k.. for every k none is minimal, and 1.. agrees with the default algebra.
        var least = s.Least == 0 ? most ?? 1 : Math.Min(r.Least / s.Least, most ?? long.MaxValue);
        quotient = new UseInterval(least, most);
        return true;
    }

    public UseInterval Closure(UseInterval grade) => new(Math.Min(grade.Least, 1), grade.Most <= 1 ? grade.Most : null);

    public bool TryParse(string spelling, out UseInterval grade)
    {
        Guard.IsNotNull(spelling);
        UseInterval? parsed = spelling.Split("..") switch
        {
            ["?"] => new UseInterval(0, 1),
            ["+"] => new UseInterval(1, null),
            ["*"] => new UseInterval(0, null),
            [var only] when Count(only) is { } count => new UseInterval(count, count),
            [var from, ""] when Count(from) is { } least => new UseInterval(least, null),
            [var from, var to] when Count(from) is { } least && least <= Count(to) => new UseInterval(least, Count(to)),
            _ => null,
        };
        grade = parsed ?? Zero;
        return parsed is not null;
    }

    public string Format(UseInterval grade) => (grade.Least, grade.Most) switch
    {
        (0, 1) => "?",
        (1, null) => "+",
        (0, null) => "*",
        var (least, most) when least == most => Invariant($"{least}"),
        var (least, most) => Invariant($"{least}..{most}"),
    };

    public string Describe(UseInterval grade) => (grade.Least, grade.Most) switch
    {
        (0, 0) => "0 times",
        (0, null) => "any number of times",
        (0, { } most) => $"at most {GradedErrors.Times(most)}",
        (var least, null) => $"at least {GradedErrors.Times(least)}",
        var (least, most) when least == most => $"exactly {GradedErrors.Times(least)}",
        var (least, most) => Invariant($"{least} to {most} times"),
    };

    private static long? Count(string digits) =>
        long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;

    private static UseInterval Widen(Int128 least, Int128? most) =>
        new(long.CreateSaturating(least), most <= long.MaxValue ? (long?)most : null);
}
