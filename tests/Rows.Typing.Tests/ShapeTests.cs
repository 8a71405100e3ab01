using Rows.Typing.Solving;
using static Rows.Typing.Tests.Problem;

namespace Rows.Typing.Tests;

/// <summary>What improvement learns of rows that stay unknown.</summary>
public sealed class ShapeTests
{
    private readonly Problem _problem = new();

    [Fact]
    public void OneLabelInOneRowHasOneType()
    {
        var (row, type) = (_problem.UnknownRow(), _problem.UnknownType());
        Assert.Null(_problem.Improve(Contain(Row(("a", type)), row), Contain(Row(("b", Bool), ("a", Int)), row)));
        Assert.Equal("Int", Show(type));
        Assert.Null(row.Solution);
    }

    [Fact]
    public void AFieldOfAnExtensionThatWasNotAddedIsInTheRest()
    {
        var (rest, whole, type) = (_problem.UnknownRow(), _problem.UnknownRow(), _problem.UnknownType());
        Assert.Null(_problem.Improve(
            Concat(Row(("a", Int)), rest, whole), Contain(Row(("b", Bool)), whole), Contain(Row(("b", type)), rest)));
        Assert.Equal("Bool", Show(type));
    }

    [Fact]
    public void TheFieldsOfAnOpenOperandAreInTheResult()
    {
        var (left, right, whole) = (_problem.UnknownRow(), _problem.UnknownRow(), _problem.UnknownRow());
        var type = _problem.UnknownType();
        Assert.Null(_problem.Improve(
            Concat(left, right, whole), Contain(Row(("a", Int)), right), Contain(Row(("a", type)), whole)));
        Assert.Equal("Int", Show(type));
    }

    [Theory]
    [InlineData("simple", true)]
    [InlineData("unordered", true)]
    [InlineData("scoped", false)]
    [InlineData("unordered-scoped", false)]
    public void ARowLacksWhatIsAddedToItUnlessLabelsMayRepeat(string theory, bool fails)
    {
        var problem = new Problem(RowTheory.Named(theory));
        var (rest, whole) = (problem.UnknownRow(), problem.UnknownRow());
        var failure = problem.Improve(Concat(Row(("a", Int)), rest, whole), Contain(Row(("a", Int)), rest));
        Assert.Equal(fails, failure is Failure.Excluded);
    }

    [Fact]
    public void OneTailCannotBeExtendedInTwoWaysToOneRow()
    {
        var (rest, whole) = (_problem.UnknownRow(), _problem.UnknownRow());
        Assert.NotNull(_problem.Improve(Concat(Row(("a", Int)), rest, whole), Concat(Row(("b", Int)), rest, whole)));
    }

    [Fact]
    public void AFailureIsKeptAsAValueUntilItIsRaised()
    {
        Assert.IsType<Failure.NotContained>(_problem.Improve(Contain(Row(("b", Int)), Row(("a", Int)))));
        Assert.Equal("ROW0301", Assert.Throws<Fault>(_problem.Solver.Raise).Diagnostic.Code);
    }
}
