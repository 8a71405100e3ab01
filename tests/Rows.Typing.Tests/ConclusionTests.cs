using Rows.Typing.Solving;
using static Rows.Typing.Tests.Problem;

namespace Rows.Typing.Tests;

/// <summary>The defaults, and what is left for a context.</summary>
public sealed class ConclusionTests
{
    private readonly Problem _problem = new();

    [Fact]
    public void ATailThatNothingDeterminesIsEmpty()
    {
        var (rest, whole) = (_problem.UnknownRow(), _problem.UnknownRow());
        _problem.Improve(Concat(Row(("a", Int)), rest, whole), Contain(Row(("b", Bool)), whole));
        Assert.Empty(_problem.Conclude(Int));
        Assert.Equal(["<b : Bool>", "<a : Int, b : Bool>"], [Show(rest), Show(whole)]);
    }

    [Fact]
    public void ARowOfTheTypeIsLeftToTheCaller()
    {
        var row = _problem.UnknownRow();
        _problem.Improve(Contain(Row(("a", Int)), row));
        Assert.Equal(["<a : Int> <= _"], _problem.Conclude(Record(row)));
    }

    [Fact]
    public void ARowOfAnOuterLevelIsNotDefaulted()
    {
        var (outer, inner) = (_problem.UnknownRow(level: 0), _problem.UnknownRow(level: 1));
        _problem.Improve(Contain(Row(("a", Int)), outer), Contain(Row(("b", Int)), inner));
        Assert.Equal(["<a : Int> <= _"], _problem.Conclude(Int, level: 1));
        Assert.Equal(["_", "<b : Int>"], [Show(outer), Show(inner)]);
    }

    [Fact]
    public void TheSmallerOfTwoOpenRowsIsClosedFirst()
    {
        var (smaller, larger) = (_problem.UnknownRow(), _problem.UnknownRow());
        _problem.Improve(Contain(Row(("b", Int)), larger), Contain(smaller, larger), Contain(Row(("a", Int)), smaller));
        Assert.Empty(_problem.Conclude(null));
        Assert.Equal(["<a : Int>", "<b : Int, a : Int>"], [Show(smaller), Show(larger)]);
    }

    [Fact]
    public void ARowBelowAKnownOneIsAmbiguous()
    {
        _problem.Improve(Contain(_problem.UnknownRow(), Row(("a", Int))));
        _problem.Conclude(Int);
        Assert.IsType<Failure.Unsolved>(_problem.Solver.Failure);
    }

    [Fact]
    public void TwoEqualExtensionsOfOneRowAreOneRow()
    {
        var (rest, first, second) = (_problem.UnknownRow(), _problem.UnknownRow(), _problem.UnknownRow());
        _problem.Improve(Concat(Row(("a", Int)), rest, first), Concat(Row(("a", Int)), rest, second));
        _problem.Conclude(Record(rest));
        Assert.Same(first.Head(), second.Head());
        Assert.True(first.Zonk().HasMetas);
    }

    [Fact]
    public void ARowThatHoldsItselfIsRefused()
    {
        var row = _problem.UnknownRow();
        _problem.Improve(Contain(Row(("self", Record(row))), row));
        _problem.Conclude(Record(row));
        Assert.IsType<Failure.InfiniteRow>(_problem.Solver.Failure);
    }
}
