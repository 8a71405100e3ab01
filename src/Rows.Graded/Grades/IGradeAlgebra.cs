using System.Diagnostics.CodeAnalysis;

namespace Rows.Graded;

/// <summary>
/// What grades mean: an ordered commutative semiring with joins and division. Think of a grade as the set of use
/// counts that it allows. <c>Rows.Testing.GradeAlgebraLaws</c> tests the laws that the checker relies on.
/// An algebra must be safe to call from many threads.
/// </summary>
/// <typeparam name="TGrade">The grades. Two are the same if each covers the other.</typeparam>
/// <remarks>A member that a later release adds will have a default implementation.</remarks>
public interface IGradeAlgebra<TGrade>
    where TGrade : notnull
{
    /// <summary>No use.</summary>
    TGrade Zero { get; }

    /// <summary>One use.</summary>
    TGrade One { get; }

    /// <summary><c>r + s</c>: one use after another.</summary>
    TGrade Add(TGrade r, TGrade s);

    /// <summary><c>r · s</c>: <paramref name="r"/> copies, each used as <paramref name="s"/> says.</summary>
    TGrade Multiply(TGrade r, TGrade s);

    /// <summary><c>r ⊓ s</c>: the least grade that covers both.</summary>
    TGrade Join(TGrade r, TGrade s);

    /// <summary>Whether <paramref name="wide"/> allows all that <paramref name="narrow"/> does.</summary>
    bool Covers(TGrade wide, TGrade narrow);

    /// <summary>
    /// <c>r / s</c>: one if <paramref name="s"/> covers <paramref name="r"/>, and otherwise as small a <c>t</c> as
    /// can be for which <c>t · s</c> covers <paramref name="r"/>.
    /// </summary>
    /// <returns>Whether there is such a grade.</returns>
    bool TryDivide(TGrade r, TGrade s, [MaybeNullWhen(false)] out TGrade quotient);

    /// <summary>
    /// The least <c>c</c> that covers the grade and has <c>c · c = c</c>. This is what <c>Type[grade]</c> comes to,
    /// since each copy of a value can be copied again.
    /// </summary>
    TGrade Closure(TGrade grade);

    /// <summary>Reads a <see cref="Grade.Spelling"/>.</summary>
    /// <returns>Whether it spells a grade of this algebra.</returns>
    bool TryParse(string spelling, [MaybeNullWhen(false)] out TGrade grade);

    /// <summary>A <see cref="Grade.Spelling"/> that <see cref="TryParse"/> reads back.</summary>
    string Format(TGrade grade);

    /// <summary>The words that follow "is used" in a message, such as "at most once".</summary>
    string Describe(TGrade grade) => $"at grade {Format(grade)}";
}
