using static System.FormattableString;

namespace Rows.Typing.Solving.Errors;

/// <summary>The wording of types that differ, and of constraints that do not hold.</summary>
/// <param name="show">Prints a type briefly, in the notation of the calculus and with the user's aliases.</param>
/// <param name="showKind">Prints a kind.</param>
internal sealed class RowErrors(Func<Ty, string> show, Func<Kind, string> showKind)
{
    // Two types up to this size together are shown whole; of larger ones, only the parts that differ.
    private const int LargestShownWhole = 32;

    private readonly Wording _wording = new(show);

    private LabelErrors Labels => field ??= new LabelErrors(_wording);

    public static Diagnostic FaultyTheory(string theory, string member, string problem) =>
        Diagnostic.Error("ROW0316", default, $"the row theory {theory} is faulty: {member} {problem}");

    public string Show(Ty type) => _wording.Show(type);

    public string Show(Kind kind) => showKind(kind);

    public ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        _wording.Suggest(name, candidates);

    public Diagnostic Describe(Failure failure, CheckedTheory theory) => failure switch
    {
        Failure.Unequal(var origin, var actual, var expected, var mismatch) =>
            Mismatch(origin, actual, expected, mismatch),
        Failure.NotContained(var origin, var part, var whole) => Labels.Missing(origin, part, whole),
        Failure.OutOfOrder(var origin, var part, var whole) =>
            Labels.OutOfOrder(origin, whole, part, RowUse.Of(origin).Sort, Reordering.None),
        Failure.CannotCombine(var origin, var left, var right) =>
            Labels.CannotCombine(origin, left, right, theory.Name),
        Failure.WrongResult(var origin, var combined, var whole) => Labels.WrongResult(origin, combined, whole),
        Failure.Repeated(var origin, var label) => Labels.Repeated(origin, label),
        Failure.Excluded(var origin, var label) => Labels.Excluded(origin, label),
        Failure.DifferentExtensions(var origin, var first, var second) =>
            Labels.DifferentExtensions(origin, first, second),
        Failure.InfiniteRow(var origin, var label) => _wording.Report(
            "ROW0310",
            origin,
            $"this needs an infinite type: {Wording.Name(label)} would have to hold the row that it is in",
            "a type can hold itself only through a newtype"),
        Failure.UnknownFold(var origin) => _wording.Report(
            "ROW0309",
            origin,
            "the row here is ambiguous: nothing says which row this fold runs over",
            "write the row in the place of the _"),
        Failure.NoInstance(var goal) => new UnsolvedErrors(_wording).NoInstance(goal),
        Failure.Endless(var goal) => Endless(goal),
        Failure.UndecidedSplit(var goal, var label, var type) => UndecidedSplit(goal, label, type),
        Failure.Unsolved { Goal: { Conflict: { } conflict, Constraint: not Ty.Contain { Part: not Ty.Row } } } =>
            Describe(conflict, theory),
        Failure.Unsolved(var goal) => new UnsolvedErrors(_wording).Unsolved(goal),
        _ => throw new UnreachableException(),
    };

    public Diagnostic Mismatch(Origin origin, Ty actual, Ty expected, Mismatch mismatch)
    {
        origin = mismatch.Path.Aggregate(origin, (outer, label) => outer.InField(label));
        var (found, wanted) = (mismatch.Actual, mismatch.Expected);
        var shape = mismatch.Shape ?? RowUse.Of(origin).Sort;
        var reordering = !mismatch.IsCoercible ? Reordering.Impossible
            : mismatch.Path.IsEmpty && actual.Head() is Ty.Data ? Reordering.OfTerm
            : Reordering.OfPart;
        if (mismatch.Clash == Clash.Labels)
        {
            return Labels.Different(origin, (Ty.Row)found, (Ty.Row)wanted, shape, reordering);
        }

        if (mismatch.Clash == Clash.Order)
        {
            var (looser, stricter) = Orders.AtMost(found, wanted) ? (wanted, found) : (found, wanted);
            var message = $"the order of the {Wording.Member(shape)}s is not fixed here: it is at [{Show(looser)}], "
                + $"and [{Show(stricter)}] is needed";
            ImmutableArray<Note> remedies = reordering switch
            {
                Reordering.OfTerm when shape == Shape.Pi => ["'order x' gives a record the order that its type lists"],
                Reordering.Impossible => ["the two meet under a constraint or a newtype, where they must be equal"],
                _ => [],
            };
            return _wording.Report("ROW0304", origin, message, remedies.Add(LabelErrors.UseUnordered));
        }

        var whole = mismatch.Path.IsEmpty && (long)actual.Zonk().Size + expected.Zonk().Size <= LargestShownWhole;
        var (code, text) = mismatch.Clash switch
        {
            Clash.Kind => ("ROW0312",
                $"{Show(found)} has kind {Show(found.Kind)}, where a type of kind {Show(wanted.Kind)} is expected"),
            Clash.Infinite => ("ROW0310", $"this needs an infinite type: {Show(wanted)} would have to hold itself"),
            Clash.Escape when wanted is Ty.Var { InductionRow: not null } =>
                ("ROW0311", "this type differs from one step over the row to the next, so it cannot escape the step"),
            Clash.Escape => ("ROW0311", $"the type variable '{Show(wanted)}' would escape the signature that binds it"),
            _ => ("ROW0303", $"expected {Show(whole ? expected : wanted)}, but found {Show(whole ? actual : found)}"),
        };
        return _wording.Report(code, origin, text);
    }

    private Diagnostic Endless(Goal goal)
    {
        while (goal.Parent is { } parent)
        {
            goal = parent;
        }

        var limit = Invariant($"the limit of {goal.Solver.Budget.Limits.InstanceDepth} nested instances");
        return _wording.Report(
            "ROW0315",
            goal.Origin,
            $"finding {Show(goal.Constraint)} does not end within {limit}",
            "an instance's context should be smaller than its head");
    }

    private Diagnostic UndecidedSplit(Goal goal, Ty label, Ty type) => _wording.Report(
        "ROW0317",
        goal.Origin.InField(label),
        $"{Show(type)} is neither of the form that Split looks for, nor certainly of another",
        type.Variables().Count > 0
            ? $"add {Show(goal.Constraint)} to the signature"
            : "annotate the field with exactly that form");
}
