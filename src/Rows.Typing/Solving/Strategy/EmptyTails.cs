using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// <see cref="Stage.EmptyTail"/>: closes the tails that nothing determines, where that is no real choice.
/// </summary>
internal sealed class EmptyTails
{
    private readonly Solver _solver;
    private readonly Determination _determined;

    // Tails that wait for a smaller row or a caller; and those that would decide which fields a projection keeps.
    private readonly HashSet<Tail> _waiting = [];
    private readonly HashSet<Tail> _ambiguous = [];
    private readonly List<(Tail Smaller, Tail Larger)> _inclusions = [];
    private readonly List<(Tail Tail, Goal Goal, Ty.Contain Wanted)> _computed = [];

    private EmptyTails(Residue residue) => (_solver, _determined) = (residue.Solver, residue.Determined);

    public static bool Close(Residue residue) =>
        !residue.Determined.IsTotal && new EmptyTails(residue).CloseAll(residue);

    private bool CloseAll(Residue residue)
    {
        var rows =
            residue.Unknowns.Select(use => use.Unknown).Where(unknown => unknown.Kind.Resolved is Kind.Row).ToList();
        _waiting.UnionWith(rows.Where(_determined.Knows).Select(TailOf).OfType<Tail>());
        _waiting.UnionWith(FoldRow.Undetermined(residue).Select(fold => TailOf(fold.Row)).OfType<Tail>());
        residue.Goals.ForEach(Note);
        SpreadAmbiguity();

        var (moved, unifier) = (false, new ShapeUnifier(_solver, default, ShapeMode.Require));
        var computed = _computed.ToLookup(entry => entry.Tail);
        foreach (var tail in rows.Select(TailOf).OfType<Tail>().Distinct().Except(_waiting).Except(_ambiguous).ToList())
        {
            if (!computed.Contains(tail))
            {
                unifier.Close(RowShape.Empty with { Tail = tail });
                moved = true;
            }
            else if (computed[tail].DistinctBy(entry => ((Ty.Row)entry.Wanted.Part).LabelAt(0)).ToList()
                    is [var (_, goal, wanted)]
                && wanted.Part is Ty.Row field && field.LabelAt(0) is not Ty.Meta
                && _solver.Shapes.Of(wanted.Whole)!.Fields.IsEmpty)
            {
                // A computed label can stand only in a row of one field.
                moved |= goal.Equate(field, wanted.Whole);
            }
        }

        return moved;
    }

    private Tail? TailOf(Ty row) =>
        row.IsUnknownRow() && _solver.Shapes.Of(row)!.Tail is { IsRigid: false } tail ? tail : null;

    private void Note(Goal goal)
    {
        switch (goal.Zonked())
        {
            case Ty.Contain { Part: Ty.Row { Keys: null } } contain when TailOf(contain.Whole) is { } tail:
                _computed.Add((tail, goal, contain));
                break;

            // Whichever cases a variant is given besides its own, injecting it does the same.
            case Ty.Contain { Part: not Ty.Row } contain:
                Lies(contain.Part, contain.Whole, isHarmless: goal.Sort == Shape.Sigma);
                break;
            case Ty.Concat concat when !Extends(concat, RowSide.Left) && !Extends(concat, RowSide.Right):
                Lies(concat.Left, concat.Whole, isHarmless: false);
                Lies(concat.Right, concat.Whole, isHarmless: false);
                if (HasUnplacedField(concat))
                {
                    _ambiguous.UnionWith(new[] { TailOf(concat.Left), TailOf(concat.Right) }.OfType<Tail>());
                }

                break;
            case Ty.Split split:
                _waiting.UnionWith(
                    new[] { TailOf(split.Matched), TailOf(split.Rest) }.OfType<Tail>()
                        .Where(half => half != TailOf(split.Whole)));
                break;
        }
    }

    private bool Extends(Ty.Concat concat, RowSide side) =>
        ShapeRules.Extends(concat, side, _solver.Shapes.Of(concat.Operand(side)), _solver.Theory);

    private void Lies(Ty part, Ty whole, bool isHarmless)
    {
        var (smaller, larger) = (TailOf(part), TailOf(whole));
        if (smaller is not null && _determined.KnowsLabels(whole) && !isHarmless)
        {
            _ambiguous.Add(smaller);
        }

        if (larger is not null && larger != smaller && LiteralRows.Keyed(part) is null)
        {
            _waiting.Add(larger);
            _inclusions.AddRange(smaller is null || isHarmless ? [] : [(smaller, larger)]);
        }
    }

    private bool HasUnplacedField(Ty.Concat concat) => _solver.Shapes.Of(concat.Whole)?.Fields.Values.Any(field =>
        _solver.Shapes.Of(concat.Left)?.Has(field.Label) is not true
        && _solver.Shapes.Of(concat.Right)?.Has(field.Label) is not true) is true;

    private void SpreadAmbiguity()
    {
        var below = _inclusions.ToLookup(pair => pair.Larger, pair => pair.Smaller);
        var pending = new Stack<Tail>(_ambiguous);
        while (pending.TryPop(out var tail))
        {
            foreach (var smaller in below[tail].Where(_ambiguous.Add))
            {
                pending.Push(smaller);
            }
        }
    }
}
