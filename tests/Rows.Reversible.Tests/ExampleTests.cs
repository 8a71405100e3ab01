using static Rows.Reversible.ReversibleBuilder;

namespace Rows.Reversible.Tests;

public sealed class ExampleTests
{
    private static readonly ReversibleChecker Checker = new();

    [Theory]
    [InlineData("toffoli", "flipped", "on, on, on")]
    [InlineData("toffoli", "kept", "on, off, on")]
    [InlineData("toffoli", "twice", "on, on, off")]
    [InlineData("toffoli", "both", "on")]
    [InlineData("toffoli", "notBoth", "off, off | off, on | on, off")]
    [InlineData("arithmetic", "sum", "three, two")]
    [InlineData("arithmetic", "difference", "two, one")]
    [InlineData("arithmetic", "negative", "empty")]
    [InlineData("reverse", "reversed", "fold[list] inr (off, fold[list] inr (on, fold[list] inr (on, nil)))")]
    [InlineData("reverse", "restored", "sample")]
    public void AnExprHasItsValue(string example, string name, string value)
    {
        var context = Load(example);
        AssertSame(ReversibleParser.ParseTerm(value).Value, Var(name), context);
    }

    [Fact]
    public void TheToffoliGateIsABijectionAndItsOwnInverse()
    {
        var context = Load("toffoli");
        Assert.True(Checker.Report(Var("toffoli"), context).Value.IsBijection);
        Assert.Equal(8, Checker.Evaluate(Var("toffoli"), context).Value.Length);
        AssertSame(Var("toffoli"), Var("toffoli").Dagger(), context);
    }

    [Fact]
    public void AdditionRunsBackwardsAsSubtraction()
    {
        var context = Load("arithmetic");
        foreach (var (m, n) in Enumerable.Range(0, 36).Select(both => Math.DivRem(both, 6)))
        {
            AssertSame(Pair(Nat(m + n), Nat(n)), Var("add").Apply(Pair(Nat(m), Nat(n))), context);
            AssertSame(m < n ? Empty : Pair(Nat(m - n), Nat(n)), Var("subtract").Apply(Pair(Nat(m), Nat(n))), context);
        }

        static ReversibleTerm Nat(int n) => n == 0 ? Var("zero") : Fold(TypeVar("nat"), Inr(Nat(n - 1)));
    }

    private static ReversibleContext Load(string example)
    {
        var result = ReversibleParser.ParseProgram(Repository.Read($"examples/{example}.omn"))
            .Then(program => Checker.Check(program));
        Assert.Empty(result.Diagnostics);
        return result.Value.Context;
    }

    private static void AssertSame(ReversibleExpr expected, ReversibleExpr actual, ReversibleContext context) =>
        Assert.Equal(
            Checker.Evaluate(expected, context).Value.ToList(), Checker.Evaluate(actual, context).Value.ToList());
}
