using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// Finds the unknowns that a caller will fix, by fixing those of a type. A row counts as determined once its labels
/// are. It then determines the fields of its shape, but for those that were added to it, which have types of their own.
/// </summary>
internal sealed class Determination
{
    private readonly Solver _solver;
    private readonly int _level;
    private readonly bool _hasCaller;
    private readonly HashSet<Ty.Meta> _determined;

    /// <param name="solver">The solver.</param>
    /// <param name="type">The type, or null if nothing is to be generalised.</param>
    /// <param name="goals">The goals that are left.</param>
    /// <param name="level">Unknowns of a lesser depth belong to an outer scope, and count as determined.</param>
    public Determination(Solver solver, Ty? type, List<Goal> goals, int level)
    {
        (_solver, _level, _hasCaller) = (solver, level, type is not null);
        _determined = type is null ? [] : [.. solver.Store.UnknownsIn(type)];

        // Most goals mention only unknowns of the type itself, and then there is nothing to work out.
        IsTotal = goals.TrueForAll(goal => Knows(goal.Zonked()));
        if (!IsTotal)
        {
            Spread(goals);
        }
    }

    /// <summary>Whether every unknown of the goals stands in the type itself.</summary>
    public bool IsTotal { get; }

    private HashSet<Ty.Meta> Expanded => field ??= [];

    private HashSet<Goal> Used => field ??= [];

    private Queue<Ty.Meta> Fresh => field ??= [];

    private Queue<Ty.Meta> Unexpanded => field ??= [];

    public bool Knows(Ty type)
    {
        foreach (var unknown in _solver.Store.UnknownsIn(type))
        {
            if (unknown.Depth >= _level && !_determined.Contains(unknown))
            {
                return false;
            }
        }

        return true;
    }

    public bool KnowsLabels(Ty row) =>
        row.Head() is Ty.Row literal ? literal.Count != 1 || Knows(literal.LabelAt(0)) : Knows(row.Base());

    private void Spread(List<Goal> goals)
    {
        var mentioning = goals.SelectMany(goal => goal.Zonked().Metas().Distinct(), (goal, unknown) => (unknown, goal))
            .ToLookup(use => use.unknown, use => use.goal);
        foreach (var unknown in _determined.Concat(mentioning.Select(uses => uses.Key).Where(Knows)).ToList())
        {
            Learn(unknown);
        }

        goals.ForEach(goal => Apply(goal, mentioning));
        while (Fresh.Count + Unexpanded.Count > 0)
        {
            if (Unexpanded.TryDequeue(out var row))
            {
                LearnFields(row);
                continue;
            }

            // Only rows and labels let a goal determine more.
            var unknown = Fresh.Dequeue();
            if (unknown.Kind.Resolved is Kind.Row || unknown.Kind.Resolved == Kind.Label)
            {
                foreach (var goal in mentioning[unknown])
                {
                    Apply(goal, mentioning);
                }
            }
        }
    }

    private void Apply(Goal goal, ILookup<Ty.Meta, Goal> mentioning)
    {
        _solver.Budget.SolverStep();
        switch (goal.Constraint)
        {
            case Ty.Contain contain when KnowsLabels(contain.Whole) && KnowsLabels(contain.Part):
                if (!IsInShape(contain))
                {
                    Learn(contain.Part);
                }

                break;
            case Ty.Concat concat when Extended(concat) is { } rest:
                if (KnowsLabels(rest) || KnowsLabels(concat.Whole))
                {
                    LearnLabels(rest);
                    LearnLabels(concat.Whole);
                }

                break;
            // A combination determines in one direction only, or its result would determine what was put into it.
            case Ty.Concat concat when KnowsLabels(concat.Whole)
                && (KnowsLabels(concat.Left) || KnowsLabels(concat.Right) || IsCut(concat, mentioning))
                && Used.Add(goal):
                Array.ForEach(concat.Rows, Learn);
                break;
            case Ty.Concat concat
                when KnowsLabels(concat.Left) && KnowsLabels(concat.Right) && !OrderChoices.IsLeftOpen(goal)
                    && Used.Add(goal):
                Learn(concat.Whole);
                break;
            case Ty.Split split when KnowsLabels(split.Whole)
                || (KnowsLabels(split.Matched) && KnowsLabels(split.Rest)):
                Array.ForEach(split.Parts[1..], Learn);
                break;
        }
    }

    /// <summary>Whether the larger row's shape holds the fields of a containment.</summary>
    private bool IsInShape(Ty.Contain contain) =>
        contain.Whole.Head() is Ty.Meta && LiteralRows.Keyed(contain.Part) is { } part
        && _solver.Shapes.Of(contain.Whole) is { } shape && part.Keys!.All(shape.Fields.ContainsKey);

    /// <summary>The row that a combination extends by a literal one, to an unknown.</summary>
    private Ty? Extended(Ty.Concat concat)
    {
        bool Extends(RowSide side, Ty rest) => LiteralRows.Keyed(concat.Operand(side)) is { } added
            && ShapeRules.Extends(concat, side, _solver.Shapes.Of(added), _solver.Theory);
        return concat.Whole.Head() is not Ty.Meta ? null
            : Extends(RowSide.Left, concat.Right) ? concat.Right
            : Extends(RowSide.Right, concat.Left) ? concat.Left
            : null;
    }

    // p ⊙n ⟨l ▹ t⟩ ~ i    i ⊙n n ~ ρ:  ρ and l fix the rest
    private bool IsCut(Ty.Concat second, ILookup<Ty.Meta, Goal> mentioning) =>
        second.Order.Head() == Orders.N && second.Left.Head() is Ty.Meta middle && mentioning[middle].Any(other =>
            other.Zonked() is Ty.Concat { Right: Ty.Row { Count: > 0 } } first && first.Order == Orders.N
            && first.Whole == middle && KnowsLabels(first.Right));

    private void Learn(Ty type)
    {
        // With no caller, nothing fixes a field but the definition itself.
        if (!_hasCaller)
        {
            LearnLabels(type.Base());
            return;
        }

        foreach (var unknown in _solver.Store.UnknownsIn(type))
        {
            if (_determined.Add(unknown))
            {
                Fresh.Enqueue(unknown);
            }

            if (unknown.Kind.Resolved is Kind.Row && Expanded.Add(unknown))
            {
                Unexpanded.Enqueue(unknown);
            }
        }
    }

    private void LearnLabels(Ty row)
    {
        if (row.Head() is Ty.Meta unknown && _determined.Add(unknown))
        {
            Fresh.Enqueue(unknown);
        }
    }

    private void LearnFields(Ty.Meta row)
    {
        var fields = _solver.Shapes.Of(row)!.Fields;
        _solver.Budget.SolverStep(fields.Count);
        foreach (var (_, visible) in fields)
        {
            for (var field = visible; field is not null; field = field.Hidden)
            {
                Learn(field.Type);
            }
        }
    }
}
