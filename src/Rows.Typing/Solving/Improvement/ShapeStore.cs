namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// The shape of each row of one declaration. Nothing here runs within a trial, so none of it is ever undone; and when
/// an unknown row is solved, the goals that it wakes state their equations again, of the solution.
/// </summary>
internal sealed class ShapeStore(Solver solver)
{
    // Building the shape of a narrower row again is cheaper than remembering it.
    private const int NarrowestKept = 8;

    private Dictionary<Ty, RowShape> Rigid => field ??= [];

    private HashSet<Scope> Entered => field ??= [];

    public ComputedLabels Computed => field ??= new();

    /// <summary>How many times something has been learnt of a tail.</summary>
    public int Version { get; set; }

    /// <summary>
    /// The shape of a row, or of what it lifts. A field with a computed label has none, nor has an application of an
    /// unknown.
    /// </summary>
    public RowShape? Of(Ty row)
    {
        switch (row.Base())
        {
            case Ty.Meta unknown:
                ref var shape = ref solver.Store[unknown].Shape;
                return shape = shape?.Resolved() ?? RowShape.Open();
            case Ty.Row literal:
                return literal.Keys is null ? null : OfLiteral(literal);
            case { HasMetas: false } rigid:
                return Rigid[rigid] = Rigid.GetValueOrDefault(rigid)?.Resolved() ?? RowShape.Open(isRigid: true);
            default:
                return null;
        }
    }

    /// <summary>Says that a new variable stands for an unknown row of this shape.</summary>
    public void Name(Ty.Var variable, RowShape shape) => Rigid[variable] = shape;

    /// <summary>
    /// Gives shapes to the rigid variables that are in scope. Call it before asking for one of those.
    /// </summary>
    public void Enter(Scope scope)
    {
        if (scope.Assumptions is not { } innermost || Entered.Contains(innermost))
        {
            return;
        }

        var scopes = new Stack<Scope>();
        for (var each = innermost; each is not null && Entered.Add(each); each = each.Outer?.Assumptions)
        {
            scopes.Push(each);
        }

        foreach (var each in scopes)
        {
            Assume(each);
        }
    }

    private RowShape OfLiteral(Ty.Row row)
    {
        var kept = row.Count >= NarrowestKept && row.IsClosed ? solver.Setting.LiteralShapes : null;
        if (kept?.GetValueOrDefault(row) is not { } shape)
        {
            solver.Budget.SolverStep(row.Count);
            shape = RowShape.Of(row);
            kept?.Add(row, shape);
        }

        return shape;
    }

    /// <summary>
    /// A variable's shape is what the givens beside its binder say. Its tail is flexible while they are read, and rigid
    /// from then on, so that an inner scope cannot add what holds only there.
    /// </summary>
    private void Assume(Scope scope)
    {
        var givens = scope.Givens.Select(given => given.Conclusion.Zonk())
            .Where(
                given => given is Ty.Contain or Ty.Concat or Ty.Split && !given.Parts.Skip(1).Any(Normal.IsUnknownRow))
            .ToList();
        var own = givens.SelectMany(given => given.Parts.Skip(1)).Select(row => row.Base()).OfType<Ty.Var>()
            .Where(
                variable => scope.At(Math.Max(1, variable.Level)) == scope && Rigid.TryAdd(variable, RowShape.Open()))
            .ToList();
        var rules = new ShapeRules(solver, default, ShapeMode.Assume);
        var open = givens.FindAll(given => !rules.Apply(given));
        for (var version = -1; version != Version;)
        {
            version = Version;
            open.RemoveAll(rules.Apply);
        }

        own.ForEach(variable => Of(variable)!.Tail?.IsRigid = true);
    }
}
