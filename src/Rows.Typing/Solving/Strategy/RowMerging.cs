using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// <see cref="Stage.SameRow"/>: makes one row of those that have the same fields in every solution. Where rows have an
/// order, two are merged only if they would be given the same one, so merging never changes a value.
/// </summary>
internal sealed class RowMerging
{
    private readonly Solver _solver;
    private readonly List<Goal> _combinations;
    private readonly HashSet<Ty> _visible;
    private bool _moved;

    private RowMerging(Residue residue, List<Goal> combinations) =>
        (_solver, _combinations, _visible) = (residue.Solver, combinations, [.. residue.Type?.Metas() ?? []]);

    public static bool Merge(Residue residue)
    {
        if (residue.Goals.Count < 2
            || residue.Goals.FindAll(goal => goal.Constraint is Ty.Concat) is not { Count: > 1 } combinations)
        {
            return false;
        }

        var merging = new RowMerging(residue, combinations);
        merging.ByCancellation();
        merging.ByShape();
        return merging._moved;
    }

    // a ⊙ b ~ c    a ⊙ d ~ c  ⟹  b = d,  and likewise for any two rows that determine the third
    private void ByCancellation()
    {
        var (known, theory) = (new Dictionary<(Ty, Ty, int), Ty>(), _solver.Theory);
        var swaps = theory.SortsRows && theory.AllowsSwap;
        void Determines(Ty first, Ty second, int place, Ty third)
        {
            if (!known.TryAdd((first, second, place), third))
            {
                Merge(known[(first, second, place)], third);
            }
        }

        foreach (var goal in _combinations.Where(goal => !OrderChoices.IsLeftOpen(goal)))
        {
            var concat = (Ty.Concat)goal.Zonked();
            Determines(concat.Right, concat.Whole, 0, concat.Left);
            Determines(concat.Left, concat.Whole, theory.AllowsSwap ? 0 : 1, concat.Right);
            Determines(concat.Left, concat.Right, 2, concat.Whole);
            if (swaps)
            {
                Determines(concat.Right, concat.Left, 2, concat.Whole);
            }
        }
    }

    private void ByShape()
    {
        var orders = _solver.Theory.SortsRows
            ? null
            : new Lazy<NaturalOrders>(() => new(_solver, _combinations, _visible));
        var families = _combinations.SelectMany(goal => goal.Rows.ToArray()).Select(row => row.Head())
            .Where(row => row is Ty.Meta or Ty.Var).Distinct()
            .Select(row => (Row: row, Shape: _solver.Shapes.Of(row)!))
            .Where(entry => entry.Shape.Tail is not null)
            .GroupBy(entry => (entry.Shape.Tail, entry.Shape.Fields.Count))
            .Where(group => group.Count() > 1);
        var equal = families.SelectMany(
            family => family.GroupBy(entry => Fields(entry.Row, entry.Shape), entry => entry.Row))
            .Where(group => group.Count() > 1)
            .SelectMany(group => group.GroupBy(row => orders?.Value.Of(row)))
            .ToList();
        foreach (var rows in equal)
        {
            var first = rows.MinBy(row => IsHidden(row) ? 1 : 0)!;
            rows.ToList().ForEach(row => Merge(first, row));
        }
    }

    private Ty Fields(Ty row, RowShape shape)
    {
        _solver.Budget.SolverStep(shape.Fields.Count);
        return shape.ToRow(row.Kind.Element).Zonk();
    }

    private bool IsHidden(Ty row) => row is Ty.Meta && !_visible.Contains(row);

    // A caller may choose the order of a row that stands in the type, so two such rows stay apart where order counts.
    private void Merge(Ty first, Ty second)
    {
        (first, second) = (first.Head(), second.Head());
        var isAllowed = _solver.Theory.SortsRows
            ? first is Ty.Meta || second is Ty.Meta
            : IsHidden(first) || IsHidden(second);
        if (first != second && isAllowed && _solver.Unifier.TryUnify(first, second))
        {
            _visible.UnionWith(IsHidden(first) && IsHidden(second) ? [] : [first.Head()]);
            _moved = true;
        }
    }
}
