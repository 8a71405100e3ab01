namespace Rows.Graded.Tests;

public sealed class AlgebraTests
{
    private static readonly IGradeAlgebra<UseCount> Counts = GradeAlgebras.UseCounts;
    private static readonly IGradeAlgebra<UseInterval> Intervals = GradeAlgebras.Intervals;

    // Rows and columns run 0 1 ? + *, and '-' is no quotient.
    [Theory]
    [InlineData("+", "01?+* 1++++ ?+*+* +++++ *+*+*")]
    [InlineData("·", "00000 01?+* 0??** 0+*+* 0****")]
    [InlineData("⊓", "0??** ?1?+* ???** *+*+* *****")]
    [InlineData("/", "10101 -1111 -?1?1 -++11 -*+?1")]
    public void UseCountsHaveThisTable(string operation, string table)
    {
        string Entry(UseCount r, UseCount s) => operation switch
        {
            "+" => Counts.Format(Counts.Add(r, s)),
            "·" => Counts.Format(Counts.Multiply(r, s)),
            "⊓" => Counts.Format(Counts.Join(r, s)),
            _ => Counts.TryDivide(r, s, out var quotient) ? Counts.Format(quotient) : "-",
        };
        var all = Enum.GetValues<UseCount>();
        Assert.Equal(table, string.Join(' ', all.Select(r => string.Concat(all.Select(s => Entry(r, s))))));
    }

    [Fact]
    public void AnIntervalQuotientIsTheLowestMinimalOne()
    {
        var small = (from least in Enumerable.Range(0, 8)
                     from most in Enumerable.Range(least, 8 - least)
                     select new UseInterval(least, most)).ToList();
        foreach (var (r, s) in small.SelectMany(r => small.Select(s => (r, s))).Where(x => !Intervals.Covers(x.s, x.r)))
        {
            var enough = small.FindAll(t => Intervals.Covers(Intervals.Multiply(t, s), r));
            var minimal = enough.Where(t => !enough.Exists(other => other != t && Intervals.Covers(t, other)));
            Assert.Equal(minimal.Cast<UseInterval?>().FirstOrDefault(), Intervals.TryDivide(r, s, out var t) ? t : null);
        }
    }

    [Theory]
    [InlineData("2..5", "2..5", "2 to 5 times")]
    [InlineData("3..3", "3", "exactly 3 times")]
    [InlineData("2..", "2..", "at least twice")]
    [InlineData("0..1", "?", "at most once")]
    [InlineData("0..", "*", "any number of times")]
    public void AnIntervalIsSpeltAndDescribed(string written, string spelling, string words)
    {
        Assert.True(Intervals.TryParse(written, out var grade));
        Assert.Equal((spelling, words), (grade.ToString(), Intervals.Describe(grade)));
    }

    [Fact]
    public void OverflowRoundsOutwards()
    {
        var huge = new UseInterval(1L << 40, 1L << 40);
        Assert.Equal(new UseInterval(long.MaxValue, null), Intervals.Multiply(huge, huge));
    }

    [Fact]
    public void AnImpossibleGradeIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new UseInterval(-1, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => Grade.Between(3, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => Counts.Format((UseCount)9));
    }

    [Theory]
    [InlineData(@"\x. unit", "![unused] (Unit -> Unit) -> Unit", "")]
    [InlineData(@"\x. either x x (inl (x unit))", "(Unit -> Unit) -> Unit", "")]
    [InlineData(@"\x. x unit", "![unused] (Unit -> Unit) -> Unit", "allows it to be used at grade unused")]
    [InlineData(@"\x. unit", "![?] Unit -> Unit", "'?' is not a grade")]
    public void AUsersAlgebraSetsTheRules(string term, string type, string error)
    {
        var verdict = GradedChecker.For(new Relevance()).Check(Text.Term(term), Text.Type(type));
        Assert.Equal(error == "", verdict.Succeeded);
        Assert.Contains(error, verdict.ToString(), StringComparison.Ordinal);
    }

    /// <summary>Tells only what is never used from what may be.</summary>
    private sealed class Relevance : IGradeAlgebra<bool>
    {
        public bool Zero => false;

        public bool One => true;

        public bool Add(bool r, bool s) => r || s;

        public bool Multiply(bool r, bool s) => r && s;

        public bool Join(bool r, bool s) => r || s;

        public bool Covers(bool wide, bool narrow) => wide || !narrow;

        public bool TryDivide(bool r, bool s, out bool quotient)
        {
            quotient = true;
            return Covers(s, r);
        }

        public bool Closure(bool grade) => grade;

        public bool TryParse(string spelling, out bool grade) => (grade = spelling == "used") || spelling == "unused";

        public string Format(bool grade) => grade ? "used" : "unused";
    }
}
