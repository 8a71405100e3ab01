namespace Rows.Graded;

/// <summary>Five sets of use counts. Each operation is that of intervals, rounded up to one of the five.</summary>
internal sealed class UseCountAlgebra : IGradeAlgebra<UseCount>
{
    private static readonly IntervalAlgebra Exact = new();

    public UseCount Zero => UseCount.Zero;

    public UseCount One => UseCount.One;

    public UseCount Add(UseCount r, UseCount s) => RoundUp(Exact.Add(Counts(r), Counts(s)));

    public UseCount Multiply(UseCount r, UseCount s) => RoundUp(Exact.Multiply(Counts(r), Counts(s)));

    public UseCount Join(UseCount r, UseCount s) => RoundUp(Exact.Join(Counts(r), Counts(s)));

    public bool Covers(UseCount wide, UseCount narrow) => Exact.Covers(Counts(wide), Counts(narrow));

    public bool TryDivide(UseCount r, UseCount s, out UseCount quotient)
    {
        var divides = Exact.TryDivide(Counts(r), Counts(s), out var exact);
        quotient = RoundUp(exact);
        return divides;
    }

    public UseCount Closure(UseCount grade) => RoundUp(Exact.Closure(Counts(grade)));

    public bool TryParse(string spelling, out UseCount grade)
    {
        var parsed = Exact.TryParse(spelling, out var exact);
        grade = RoundUp(exact);
        return parsed && Counts(grade) == exact;
    }

    public string Format(UseCount grade) => Exact.Format(Counts(grade));

    public string Describe(UseCount grade) => Exact.Describe(Counts(grade));

    private static UseInterval Counts(UseCount grade) => grade switch
    {
        UseCount.Zero => new UseInterval(0, 0),
        UseCount.One => new UseInterval(1, 1),
        UseCount.AtMostOne => new UseInterval(0, 1),
        UseCount.AtLeastOne => new UseInterval(1, null),
        UseCount.Any => new UseInterval(0, null),
        _ => ThrowHelper.ThrowArgumentOutOfRangeException<UseInterval>(nameof(grade), "There is no such use count."),
    };

    private static UseCount RoundUp(UseInterval counts) => counts switch
    {
        { Most: 0 } => UseCount.Zero,
        { Least: 0, Most: 1 } => UseCount.AtMostOne,
        { Most: 1 } => UseCount.One,
        { Least: 0 } => UseCount.Any,
        _ => UseCount.AtLeastOne,
    };
}
