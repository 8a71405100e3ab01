using static Rows.Typing.Tests.Problem;

namespace Rows.Typing.Tests;

/// <summary>Proofs from givens, which no depth bounds.</summary>
public sealed class EntailmentTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ContainmentOfOperandsPassesUpAnyNumberOfCombinations(bool isGiven)
    {
        const int Depth = 12;
        Ty[] Rows(string name) => [.. Enumerable.Range(0, Depth + 1).Select(i => Rigid($"{name}{i}"))];
        var (problem, small, large, added) = (new Problem(), Rows("s"), Rows("l"), Rows("a"));
        problem.Assume(
        [
            isGiven ? Contain(small[0], large[0]) : Contain(large[0], small[0]),
            .. Enumerable.Range(0, Depth).Select(i => Concat(small[i], added[i], small[i + 1])),
            .. Enumerable.Range(0, Depth).Select(i => Concat(large[i], added[i], large[i + 1])),
        ]);
        Assert.Equal(isGiven, Proves(problem, Contain(small[Depth], large[Depth])));
    }

    [Theory]
    [InlineData("simple", true)]
    [InlineData("scoped", false)]
    public void CombinationsAreRegroupedAndSwappedWhereTheTheoryAllows(string theory, bool swaps)
    {
        var (a, b, c, ab, bc, all) = (Rigid("a"), Rigid("b"), Rigid("c"), Rigid("ab"), Rigid("bc"), Rigid("all"));
        bool Follows(Ty goal)
        {
            var problem = new Problem(RowTheory.Named(theory));
            problem.Assume(Concat(a, b, ab), Concat(b, c, bc), Concat(ab, c, all));
            return Proves(problem, goal);
        }

        Assert.True(Follows(Concat(a, bc, all)));
        Assert.Equal(swaps, Follows(Concat(bc, a, all)));
        Assert.False(Follows(Concat(ab, bc, all)));
    }

    private static bool Proves(Problem problem, Ty goal) =>
        problem.Improve(goal) is null && problem.Conclude(null) is [] && problem.Solver.Failure is null;
}
