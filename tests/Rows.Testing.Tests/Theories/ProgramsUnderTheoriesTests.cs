using CaseInsensitiveRows;
using Rows.Target;
using Rows.Typing;

namespace Rows.Testing.Tests;

public sealed class ProgramsUnderTheoriesTests
{
    private static readonly RowsEngine IgnoringCase = Engine(new CaseInsensitiveTheory());

    // Fields differ in type, so that a wrong place makes an ill-typed term.
    private static readonly string[] Programs =
    [
        """def main = ({a = 1, b = "s"} ++ {c = true}).b""",
        """def main : Pi <c : Bool, a : Int> = prj {a = 1, b = "s", c = true}""",
        """def main : Pi <b : String, a : Int, c : Bool> = {a = 1} ++ {c = true, b = "s"}""",
        """def main : Pi <b : String, a : Int> = ({a = 1, b = "s"} : Pi <a : Int, b : String>)""",
        """
        def without : forall r s. <b : String> + r ~ s => Pi s -> Pi r = \x. prj x
        def main = without {a = 1, b = "s", c = true}
        """,
        """
        def wand = \x y. (x ++ y).a
        def main = (wand {b = "s"} {c = true, a = 1}) + wand {a = 2} {b = 1.5}
        """,
        """def main = show ({a = 1} ++ {b = "s", c = 2.5})""",
        """def main = {a = 1, b = "s"} == ({a = 1} ++ {b = "s"})""",
        """def main = ({a = 1} ++ {a = "s"}).a""",
    ];

    [Theory]
    [InlineData("""{Name = "Rex", age = 3}.NAME""", "\"Rex\"")]
    [InlineData("""(\x y. (x ++ y).AGE) {name = "Rex"} {Age = 3}""", "3")]
    [InlineData("{a = 1, b = 2} == {A = 1, B = 2}", "true")]
    [InlineData("({x = 1, Y = 2} : Pi <y : Int, X : Int>).y", "2")]
    public void LabelsIgnoreCaseUnderTheExample(string term, string value)
    {
        Assert.Equal(value, IgnoringCase.Evaluate(term).ToString());
        Assert.False(new RowsEngine().Evaluate(term).Succeeded);
    }

    [Theory]
    [InlineData("{age = 3} ++ {AGE = 4}")]
    [InlineData("{age = 3, Age = 4}")]
    public void LabelsThatDifferInCaseClashUnderTheExample(string term)
    {
        Assert.Single(IgnoringCase.Evaluate(term).Diagnostics);
        Assert.True(new RowsEngine().Evaluate(term).Succeeded);
    }

    [Fact]
    public void TheExampleAgreesWithTheSimpleTheoryOnLowerCase()
    {
        Assert.All(Programs[..^1], program => Assert.Equal(
            Run(new RowsEngine(), program).Value.ToString(), Run(IgnoringCase, program).ToString()));
        Assert.False(Run(IgnoringCase, Programs[^1]).Succeeded);
    }

    [Theory]
    [InlineData(TheoryFlaw.Throws)]
    [InlineData(TheoryFlaw.GivesNullKeys)]
    [InlineData(TheoryFlaw.LocatesOutOfRange)]
    [InlineData(TheoryFlaw.LocatesByPosition)]
    [InlineData(TheoryFlaw.CombinesToOnePlace)]
    public void AFaultyTheoryIsBlamed(TheoryFlaw flaw) =>
        Assert.Equal("ROW0316", Assert.Single(Engine(new UnlawfulTheory(flaw)).Check(Programs[0]).Diagnostics).Code);

    [Fact]
    public void ATheoryThatLiesNeverGivesAnIllTypedTerm()
    {
        IRowTheory[] theories =
        [
            .. Enum.GetValues<TheoryFlaw>().Select(flaw => new UnlawfulTheory(flaw)),
            .. Enumerable.Range(0, 100).Select(seed => new LyingTheory(seed)),
        ];
        var results = theories.Select(Engine)
            .SelectMany(engine => Programs.Select(text => engine.Check(text))).ToList();

        Assert.All(
            results.Where(result => result.Succeeded),
            result => Assert.Empty(new FwChecker().Check(result.Value.Translate().Value).Diagnostics));
        Assert.InRange(results.Count(result => result.Succeeded), results.Count / 4, results.Count * 4 / 5);
    }

    private static RowsEngine Engine(IRowTheory theory) => new(new RowsOptions { Theory = theory });

    private static Result<RhoValue> Run(RowsEngine engine, string program) =>
        engine.Check(program).Then(accepted => engine.Evaluate(accepted));
}
