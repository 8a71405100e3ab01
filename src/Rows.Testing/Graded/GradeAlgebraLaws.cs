using FsCheck;
using FsCheck.Fluent;
using Rows.Graded;

namespace Rows.Testing;

/// <summary>
/// The laws that the graded checker relies on, as properties of an algebra and a source of its grades.
/// A failure is labelled with the law that does not hold. Two grades count as equal if each covers the other.
/// </summary>
public static class GradeAlgebraLaws
{
    /// <summary>Every law below.</summary>
    public static Property All<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample =>
        [
            .. sample.Addition(), .. sample.Multiplication(), .. sample.Distribution(), .. sample.Order(),
            .. sample.Join(), .. sample.Monotonicity(), .. sample.Division(), .. sample.Closure(), .. sample.Spelling(),
        ]);

    /// <summary><c>+</c> is associative and commutative, and <c>0</c> is its unit.</summary>
    public static Property Addition<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Addition());

    /// <summary><c>·</c> is associative and commutative, and <c>1</c> is its unit.</summary>
    public static Property Multiplication<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Multiplication());

    /// <summary><c>·</c> distributes over <c>+</c>, and <c>r · 0 = 0</c>.</summary>
    public static Property Distribution<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Distribution());

    /// <summary>Covering is reflexive and transitive.</summary>
    public static Property Order<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Order());

    /// <summary><c>r ⊓ s</c> is the least grade that covers both.</summary>
    public static Property Join<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Join());

    /// <summary><c>+</c> and <c>·</c> preserve covering.</summary>
    public static Property Monotonicity<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Monotonicity());

    /// <summary>
    /// <c>(r/s) · s</c> covers <c>r</c>; <c>r/s</c> is <c>1</c> if <c>s</c> does, and exists if it can.
    /// </summary>
    public static Property Division<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Division());

    /// <summary>A closure covers its grade, is its own square, and is its own closure, as <c>1</c> is.</summary>
    public static Property Closure<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Closure());

    /// <summary>A grade's spelling can stand in <c>![…]</c>, and reads back as that grade.</summary>
    public static Property Spelling<TGrade>(IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades)
        where TGrade : notnull => Holds(algebra, grades, sample => sample.Spelling());

    private static Property Holds<TGrade>(
        IGradeAlgebra<TGrade> algebra, Arbitrary<TGrade> grades, Func<GradeSample<TGrade>, GradeLaw[]> laws)
        where TGrade : notnull
    {
        Guard.IsNotNull(algebra);
        Guard.IsNotNull(grades);

        // Faults gather at 0 and 1, which a generator over a large algebra would seldom draw.
        var drawn = Gen.Frequency((4, grades.Generator), (1, Gen.Elements(algebra.Zero, algebra.One)));
        var biased = Arb.From(drawn, grades.Shrinker);
        return Prop.ForAll(biased, biased, biased, (r, s, t) =>
        {
            var broken = laws(new GradeSample<TGrade>(algebra, r, s, t)).Where(law => !law.Holds).ToList();
            return (broken.Count == 0).Label(string.Join("; ", broken.Select(law => law.Statement)));
        });
    }
}
