namespace Rows.Graded;

/// <summary>The algebras that come with the library.</summary>
public static class GradeAlgebras
{
    /// <summary>The default: <c>0</c>, <c>1</c>, <c>?</c>, <c>+</c> and <c>*</c>.</summary>
    public static IGradeAlgebra<UseCount> UseCounts { get; } = new UseCountAlgebra();

    /// <summary>Exact intervals such as <c>3</c>, <c>2..5</c> and <c>2..</c>, the default five among them.</summary>
    public static IGradeAlgebra<UseInterval> Intervals { get; } = new IntervalAlgebra();
}
