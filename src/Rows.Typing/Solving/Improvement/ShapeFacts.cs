namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// Reads off the shapes of rigid rows whether a constraint holds, at <c>C</c>, at every instance of the givens.
/// </summary>
internal static class ShapeFacts
{
    public static bool Show(Solver solver, Ty constraint) => constraint switch
    {
        Ty.Contain contain => Rigid(solver, contain.Part) is { } part && Rigid(solver, contain.Whole) is { } whole
            && (part.Tail is null || (part.Tail == whole.Tail && solver.Theory.AllowsSwap)) && Starts(whole, part),
        Ty.Concat concat => Extends(solver, concat, RowSide.Left) || Extends(solver, concat, RowSide.Right),
        _ => false,
    };

    private static RowShape? Rigid(Solver solver, Ty row) =>
        row.Head() is not Ty.Lift && solver.Shapes.Of(row) is { Tail: null or { IsRigid: true } } shape ? shape : null;

    private static bool Extends(Solver solver, Ty.Concat concat, RowSide side) =>
        Rigid(solver, concat.Operand(side)) is { } added && ShapeRules.Extends(concat, side, added, solver.Theory)
        && Rigid(solver, side == RowSide.Left ? concat.Right : concat.Left) is { } rest
        && Rigid(solver, concat.Whole) is { } whole && whole.Tail == rest.Tail
        && added.Fields.Values.All(field => solver.Theory.Repeats(field.Label) || rest.Lacks(field.Label))
        && added.Before(rest) is var combined && Starts(whole, combined) && Starts(combined, whole);

    /// <summary>Whether, for each label, one row's fields start with the other's.</summary>
    private static bool Starts(RowShape whole, RowShape part) => part.Fields.All(entry =>
        whole.Fields.TryGetValue(entry.Key, out var found)
        && entry.Value.All.Select(field => field.Type.Zonk())
            .SequenceEqual(found.All.Take(entry.Value.All.Count()).Select(field => field.Type.Zonk())));
}
