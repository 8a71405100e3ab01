namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// A row that a fold runs over, and that was written as <c>_</c>. It is not empty by default, as other rows are: the
/// fold would silently do nothing.
/// </summary>
internal sealed class FoldRow(Solver solver, Origin origin, Ty row) : Job(solver, origin)
{
    public Ty Row { get; } = row;

    public static void Watch(Solver solver, Ty row, Origin origin)
    {
        if (row.IsUnknownRow())
        {
            solver.Agenda.Add(new FoldRow(solver, origin, row));
        }
    }

    /// <summary>The folds for whose rows nothing, not even a caller, will give a field.</summary>
    public static IEnumerable<FoldRow> Undetermined(Residue residue) => residue.Solver.Agenda.Pending<FoldRow>()
        .Where(fold => fold.Row.IsUnknownRow() && !residue.Determined.KnowsLabels(fold.Row)
            && residue.Solver.Shapes.Of(fold.Row)!.Fields.IsEmpty);

    public override Stage Run(Stage stage) => Stage.Asleep;
}
