namespace Rows.Typing;

/// <summary>Why an argument that is still to be checked has the first say on a row.</summary>
internal enum ReservationKind
{
    /// <summary>It is ordered, and can have only its own order. No step may choose another.</summary>
    Order,

    /// <summary>
    /// It states its row, being annotated or a literal. Givens can make two rows equal, and might supply the other.
    /// </summary>
    Annotation,
}

/// <summary>Keeps the solver from choosing the unknown rows of a parameter before its argument is seen.</summary>
internal sealed class Reservation
{
    private readonly Solver _solver;
    private readonly ReservationKind _kind;
    private readonly List<Ty.Meta> _rows;

    public Reservation(Solver solver, ReservationKind kind, List<Ty.Meta> rows)
    {
        (_solver, _kind, _rows) = (solver, kind, rows);
        rows.ForEach(row => (row.Reservations ??= []).Add(this));
    }

    public bool IsOpen { get; private set; } = true;

    /// <summary>The reservation of an argument that states its row. Without givens there is none.</summary>
    public static Reservation? OfAnnotation(Solver solver, Scope scope, Ty parameter) =>
        scope.HasGivens ? new(solver, ReservationKind.Annotation, parameter.Metas().FindAll(IsRow)) : null;

    public static bool HoldsAny(ReservationKind kind, Ty.Concat wanted) => Array.Exists(wanted.Rows, row =>
        row.Base() is Ty.Meta { Reservations: { } held } && held.Exists(each => each.IsOpen && each._kind == kind));

    public void Release()
    {
        IsOpen = false;
        foreach (var row in _rows)
        {
            (row.Base() as Ty.Meta)?.Sleepers?.ForEach(_solver.Agenda.Wake);
        }
    }

    private static bool IsRow(Ty.Meta unknown) => unknown.Kind.Resolved is Kind.Row;
}
