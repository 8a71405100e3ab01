namespace Rows.Graded;

/// <summary>An algebra with the type of its grades hidden: where a <see cref="Quantity"/> comes from.</summary>
internal sealed record Quantities(Quantity Zero, Quantity One, Func<string, Quantity?> Parse)
{
    public static Quantities Of<TGrade>(IGradeAlgebra<TGrade> algebra)
        where TGrade : notnull => new(
        new Element<TGrade>(algebra, algebra.Zero),
        new Element<TGrade>(algebra, algebra.One),
        spelling => algebra.TryParse(spelling, out var grade) ? new Element<TGrade>(algebra, grade) : null);

    private sealed class Element<TGrade>(IGradeAlgebra<TGrade> algebra, TGrade grade) : Quantity
        where TGrade : notnull
    {
        public override bool IsZero => Is(algebra.Zero);

        public override bool IsOne => Is(algebra.One);

        public override Quantity Closure => With(algebra.Closure(grade));

        public override string Spelling => algebra.Format(grade);

        public override string Description => algebra.Describe(grade);

        private TGrade Value => grade;

        public override Quantity Join(Quantity other) => With(algebra.Join(grade, ValueOf(other)));

        public override bool Covers(Quantity other) => algebra.Covers(grade, ValueOf(other));

        protected override Quantity Plus(Quantity other) => With(algebra.Add(grade, ValueOf(other)));

        protected override Quantity Times(Quantity other) => With(algebra.Multiply(grade, ValueOf(other)));

        protected override Quantity? Over(Quantity other) =>
            algebra.TryDivide(grade, ValueOf(other), out var quotient) ? With(quotient) : null;

        private static TGrade ValueOf(Quantity other) => ((Element<TGrade>)other).Value;

        private bool Is(TGrade other) => algebra.Covers(grade, other) && algebra.Covers(other, grade);

        private Element<TGrade> With(TGrade result) => new(algebra, result);
    }
}
