using Rows.Graded;

namespace Rows.Testing;

internal readonly record struct GradeLaw(string Statement, bool Holds);

/// <summary>The laws of a grade algebra, at three of its grades.</summary>
internal sealed class GradeSample<TGrade>(IGradeAlgebra<TGrade> algebra, TGrade r, TGrade s, TGrade t)
    where TGrade : notnull
{
    public GradeLaw[] Addition() => CommutativeMonoid("+", algebra.Add, "0", algebra.Zero);

    public GradeLaw[] Multiplication() => CommutativeMonoid("·", algebra.Multiply, "1", algebra.One);

    public GradeLaw[] Distribution() =>
    [
        new("r · 0 = 0", Same(algebra.Multiply(r, algebra.Zero), algebra.Zero)),
        new(
            "r · (s + t) = r · s + r · t",
            Same(algebra.Multiply(r, algebra.Add(s, t)), algebra.Add(algebra.Multiply(r, s), algebra.Multiply(r, t)))),
    ];

    // Three grades drawn at random seldom form a chain, so joins make one as well.
    public GradeLaw[] Order() =>
    [
        new("r covers r", algebra.Covers(r, r)),
        new(
            "covering is transitive",
            Transitive(r, s, t) && Transitive(algebra.Join(r, algebra.Join(s, t)), algebra.Join(s, t), t)),
    ];

    public GradeLaw[] Join()
    {
        var join = algebra.Join(r, s);
        return
        [
            new("r ⊓ s covers r and s", algebra.Covers(join, r) && algebra.Covers(join, s)),
            new("r ⊓ r = r", Same(algebra.Join(r, r), r)),
            new("r ⊓ s is least", !algebra.Covers(t, r) || !algebra.Covers(t, s) || algebra.Covers(t, join)),
        ];
    }

    public GradeLaw[] Monotonicity() =>
        [new("+ preserves covering", Monotone(algebra.Add)), new("· preserves covering", Monotone(algebra.Multiply))];

    public GradeLaw[] Division()
    {
        var wide = algebra.Join(r, s);
        return
        [
            algebra.TryDivide(r, s, out var quotient)
                ? new("(r/s) · s covers r", algebra.Covers(algebra.Multiply(quotient, s), r))
                : new("r/s exists if some t · s covers r", !algebra.Covers(algebra.Multiply(t, s), r)),
            new("r/s = 1 if s covers r", algebra.TryDivide(r, wide, out var one) && Same(one, algebra.One)),
        ];
    }

    public GradeLaw[] Closure()
    {
        var closure = algebra.Closure(r);
        return
        [
            new("the closure of r covers r", algebra.Covers(closure, r)),
            new("a closure is its own square", Same(algebra.Multiply(closure, closure), closure)),
            new("a closure is its own closure", Same(algebra.Closure(closure), closure)),
            new("the closure of 1 is 1", Same(algebra.Closure(algebra.One), algebra.One)),
        ];
    }

    public GradeLaw[] Spelling()
    {
        var spelling = algebra.Format(r);
        var parsed = GradedParser.ParseType($"![{spelling}] Unit").Recovered as GradedType.Bang;
        return
        [
            new("a spelling can stand in ![…]", parsed?.Grade.Spelling == spelling),
            new("a spelling reads back", algebra.TryParse(spelling, out var read) && Same(read, r)),
        ];
    }

    private GradeLaw[] CommutativeMonoid(string symbol, Func<TGrade, TGrade, TGrade> op, string name, TGrade unit) =>
    [
        new($"{symbol} is associative", Same(op(op(r, s), t), op(r, op(s, t)))),
        new($"{symbol} is commutative", Same(op(r, s), op(s, r))),
        new($"r {symbol} {name} = r", Same(op(r, unit), r)),
    ];

    private bool Monotone(Func<TGrade, TGrade, TGrade> op) => algebra.Covers(op(algebra.Join(r, s), t), op(r, t));

    private bool Transitive(TGrade a, TGrade b, TGrade c) =>
        !algebra.Covers(a, b) || !algebra.Covers(b, c) || algebra.Covers(a, c);

    private bool Same(TGrade a, TGrade b) => algebra.Covers(a, b) && algebra.Covers(b, a);
}
