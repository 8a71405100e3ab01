using static System.FormattableString;

namespace Rows.Graded;

/// <summary>A grade as it is written. The checker's <see cref="IGradeAlgebra{TGrade}"/> gives it a meaning.</summary>
/// <param name="Spelling"><c>?</c>, <c>+</c>, <c>*</c>, a name, a number, <c>2..5</c> or <c>2..</c>.</param>
public sealed record Grade(string Spelling) : Node<Grade>
{
    /// <summary><c>0</c></summary>
    public static Grade Zero { get; } = new("0");

    /// <summary><c>1</c></summary>
    public static Grade One { get; } = new("1");

    /// <summary><c>?</c></summary>
    public static Grade AtMostOne { get; } = new("?");

    /// <summary><c>+</c></summary>
    public static Grade AtLeastOne { get; } = new("+");

    /// <summary><c>*</c></summary>
    public static Grade Any { get; } = new("*");

    /// <summary><c>2..5</c>, or <c>2..</c> if there is no upper end: a grade of the interval algebra.</summary>
    public static Grade Between(long least, long? most)
    {
        var interval = new UseInterval(least, most);
        return new Grade(Invariant($"{interval.Least}..{interval.Most}"));
    }

    /// <inheritdoc/>
    public bool Equals(Grade? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new Grade(v.Data(Spelling));

    internal override Doc ToDoc(PrintOptions options) => Spelling;
}
