namespace Rows.Graded;

/// <summary>A grade of <see cref="GradeAlgebras.Intervals"/>: the use counts from one number to another.</summary>
public readonly record struct UseInterval
{
    /// <summary>The counts from <paramref name="least"/> to <paramref name="most"/>, where null has no end.</summary>
    public UseInterval(long least, long? most)
    {
        Guard.IsGreaterThanOrEqualTo(least, 0);
        Guard.IsGreaterThanOrEqualTo(most ?? least, least, nameof(most));
        Least = least;
        Most = most;
    }

    /// <summary>The fewest uses.</summary>
    public long Least { get; }

    /// <summary>The most uses, or null if there is no limit.</summary>
    public long? Most { get; }

    /// <summary>The shortest spelling, such as <c>3</c>, <c>2..5</c> or <c>*</c>.</summary>
    public override string ToString() => GradeAlgebras.Intervals.Format(this);
}
