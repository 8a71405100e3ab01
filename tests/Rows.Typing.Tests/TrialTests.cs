using static Rows.Typing.Tests.Problem;

namespace Rows.Typing.Tests;

/// <summary>Looking at types, or trying an equation, changes nothing.</summary>
public sealed class TrialTests
{
    private readonly Problem _problem = new();

    [Fact]
    public void AnEquationThatFailsLateLeavesNoTrace()
    {
        var (outer, inner) = (_problem.UnknownType(), _problem.UnknownRow(level: 3));
        var (actual, expected) = (Row(("a", outer), ("b", Int)), Row(("a", Record(inner)), ("b", Bool)));
        Assert.False(_problem.Solver.Unifier.TryUnify(actual, expected));
        Assert.Null(outer.Solution);
        Assert.Equal(3, inner.Depth);
        Assert.Null(_problem.Solver.Failure);
    }

    [Fact]
    public void AProbeWakesNoGoalAndLeavesNoCachedType()
    {
        var (row, solver) = (_problem.UnknownRow(), _problem.Solver);
        var type = Record(row);
        _problem.Improve(Contain(Row(("a", Int)), row));
        var seen = solver.Store.Probe(() => solver.Unifier.Unify(row, Row(("b", Int))) ? Show(type) : null);
        Assert.Equal("Pi <b : Int>", seen);
        Assert.Null(_problem.Improve());
        Assert.True(type.Zonk().HasMetas);
    }

    [Fact]
    public void ComparingWideRowsDoesNotChangeThem()
    {
        static Ty.Row Wide() => Row([.. Enumerable.Range(0, 500).Select(i => ($"f{i}", Record(Row(("x", Int)))))]);
        var (first, second) = (Wide(), Wide());
        var (before, parts) = (first.Parts.Concat(second.Parts).ToList(), second.Parts);
        Assert.True(first.Equals(second) && second.Equals(first));
        Assert.Same(parts, second.Parts);
        Assert.Equal(before, first.Parts.Concat(second.Parts), ReferenceEqualityComparer.Instance);
    }
}
