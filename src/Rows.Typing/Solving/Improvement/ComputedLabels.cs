namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// What is known of the fields whose labels are computed. Such a label is in no shape, since it may turn out to be any
/// other. But it is equal to itself: one row has one type for it, or lacks it.
/// </summary>
internal sealed class ComputedLabels
{
    // Null where the row lacks the label. A key goes stale when an unknown in it is solved, and is then entered afresh.
    private readonly Dictionary<(Scope? Assumptions, Ty Label, Ty Row), Ty?> _types = [];

    // ⟨l ▹ a⟩ ≲ ρ    ⟨l ▹ b⟩ ≲ ρ  ⟹  a = b
    public void Include(Goal goal, Ty.Row field, Ty row)
    {
        var (key, solver) = ((goal.Scope.Assumptions, field.LabelAt(0), row.Zonk()), goal.Solver);
        if (_types.TryAdd(key, field.TypeAt(0)))
        {
            return;
        }

        if (goal.Scope.HasGivens)
        {
            solver.Unifier.TryUnify(_types[key] ?? field.TypeAt(0), field.TypeAt(0));
        }
        else if (_types[key] is { } type)
        {
            goal.Equate(new Ty.Row(field.LabelAt(0), type), field);
        }
        else
        {
            solver.Fail(new Failure.Excluded(goal.Origin, field.LabelAt(0)));
        }
    }

    // ⟨l ▹ a⟩ ⊙ σ ~ ρ  ⟹  σ lacks l,  where labels cannot repeat
    public void Exclude(Goal goal, Ty.Row field, Ty row)
    {
        var (key, theory) = ((goal.Scope.Assumptions, field.LabelAt(0), row.Zonk()), goal.Solver.Theory);
        if (!goal.Scope.HasGivens && !theory.Repeats(theory.Label("l", default)) && !_types.TryAdd(key, null)
            && _types[key] is not null)
        {
            goal.Solver.Fail(new Failure.Repeated(goal.Origin, field.LabelAt(0)));
        }
    }
}
