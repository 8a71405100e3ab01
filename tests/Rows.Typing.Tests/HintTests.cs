using System.Text.RegularExpressions;

namespace Rows.Typing.Tests;

/// <summary>A program that is changed as its message says is accepted.</summary>
public sealed class HintTests
{
    [Theory]
    [InlineData("r", @"Pi r -> Int = \x. x.a")]
    [InlineData("r s", @"Pi r -> Pi s = \x. prj x")]
    [InlineData("r s", @"Sigma r -> Sigma s = \x. inj x")]
    [InlineData("r s t", @"Pi r -> Pi s -> Pi t = \x y. x ++ y")]
    [InlineData("r s t", @"Pi[N] r -> Pi[N] s -> Pi[N] t = \x y. x ++ y")]
    [InlineData("r", @"Pi r -> Int = \x. let y = {a = 1} ++ x in 0")]
    public void TheConstraintThatIsAskedForIsEnough(string variables, string rest)
    {
        var hint = Regex.Match(
            Refusal($"def f : forall {variables}. {rest}"),
            @"add (.*) to the signature(?:, and (\w+) to its variables)?");
        Assert.True(hint.Success);
        var mended = $"def f : forall {variables} {hint.Groups[2]}. {hint.Groups[1]} => {rest}";
        Assert.DoesNotContain(new RhoChecker().Check(mended).Diagnostics, found => found.Code != "ROW0352");
    }

    [Fact]
    public void NoConstraintIsAskedForThatNothingSatisfies()
    {
        var message = Refusal(@"def f : forall r s. <a : Int> <= r => Pi r -> Pi s = \x. {a = 1} ++ x");
        Assert.DoesNotContain("to the signature", message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheTheoryThatIsNamedAcceptsTheProgram()
    {
        const string Program = """
            newtype Box a = a
            def main = if true then Box {x = 1, y = 2} else let b = Box {y = 2, x = 1} in b
            """;
        var line = Regex.Match(Refusal(Program), "start it with the line: (.*)").Groups[1];
        Assert.Empty(new RhoChecker().Check($"{line}\n{Program}").Diagnostics);
    }

    private static string Refusal(string program) =>
        Assert.Single(new RhoChecker().Check(program).Diagnostics).ToString();
}
