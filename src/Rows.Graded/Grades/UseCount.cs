namespace Rows.Graded;

/// <summary>A grade of <see cref="GradeAlgebras.UseCounts"/>: a set of use counts.</summary>
public enum UseCount
{
    /// <summary><c>0</c></summary>
    Zero,

    /// <summary><c>1</c></summary>
    One,

    /// <summary><c>?</c></summary>
    AtMostOne,

    /// <summary><c>+</c></summary>
    AtLeastOne,

    /// <summary><c>*</c></summary>
    Any,
}
