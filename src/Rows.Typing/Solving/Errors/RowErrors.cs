using static System.FormattableString;

namespace Rows.Typing;

/// <summary>The wording of types that differ, and of constraints that do not hold.</summary>
/// <param name="show">Prints a type briefly, in the notation of the calculus and with the user's aliases.</param>
/// <param name="showKind">Prints a kind.</param>
internal sealed class RowErrors(Func<Ty, string> show, Func<Kind, string> showKind)
{
    // Two types up to this size together are shown whole; of larger ones, only the parts that differ.
    private const int LargestShownWhole = 32;

    private readonly Wording _wording = new(show);

    public LabelErrors Labels => field ??= new LabelErrors(_wording);

    public static Diagnostic FaultyTheory(string theory, string member, string problem) =>
        Diagnostic.Error("ROW0316", default, $"the row theory {theory} is faulty: {member} {problem}");

    public string Show(Ty type) => _wording.Show(type);

    public string Show(Kind kind) => showKind(kind);

    public ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        _wording.Suggest(name, candidates);

    public Diagnostic Mismatch(Origin origin, Ty actual, Ty expected, Mismatch mismatch)
    {
        origin = mismatch.Path.Aggregate(origin, (outer, label) => outer.InField(label));
        var (found, wanted) = (mismatch.Actual, mismatch.Expected);
        if (mismatch.Clash == Clash.Labels)
        {
            return Labels.Different(origin, (Ty.Row)found, (Ty.Row)wanted, mismatch.Shape);
        }

        if (mismatch.Clash == Clash.Order)
        {
            var (looser, stricter) = Orders.AtMost(found, wanted) ? (wanted, found) : (found, wanted);
            var message = $"the order of the fields is not fixed here: it is at [{Show(looser)}], "
                + $"and [{Show(stricter)}] is needed";
            return _wording.Report(
                "ROW0304", origin, message, "'order x' gives a record the order that its type lists");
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

    public Diagnostic NoInstance(Goal goal) =>
        _wording.Report("ROW0307", goal.Origin, $"there is no instance {Show(goal.Constraint)}", Hints(goal));

    public Diagnostic Endless(Goal goal)
    {
        while (goal.Parent is { } parent)
        {
            goal = parent;
        }

        var limit = Invariant($"the limit of {Sharing.MostGrowth} nested instances");
        return _wording.Report(
            "ROW0315",
            goal.Origin,
            $"finding {Show(goal.Constraint)} does not end within {limit}",
            "an instance's context should be smaller than its head");
    }

    public Diagnostic UndecidedSplit(Goal goal, Ty label, Ty type) => _wording.Report(
        "ROW0317",
        goal.Origin.InField(label),
        $"{Show(type)} is neither of the form that Split looks for, nor certainly of another",
        type.Variables().Count > 0
            ? $"add {Show(goal.Constraint)} to the signature"
            : "annotate the field with exactly that form");

    /// <summary>For a goal that is left when solving ends: it lacks a given, or nothing decides its unknowns.</summary>
    public Diagnostic Unsolved(Goal goal)
    {
        var constraint = goal.Zonked();
        if (Undecided(constraint, Wording.ShapeOf(goal.Origin)) is { } question)
        {
            var message = $"the type here is ambiguous: nothing says {question}";
            return _wording.Report("ROW0309", goal.Origin, message, "annotate this expression, as in (M : T)");
        }

        return FieldNotGiven(goal) ?? WrongDirection(goal) ?? _wording.Report(
            "ROW0308",
            goal.Origin,
            $"{Show(constraint)} does not follow from the constraints in scope",
            [Remedy(constraint), .. Hints(goal)]);
    }

    private static ImmutableArray<Note> Hints(Goal goal) =>
        goal.Zonked() is Ty.App { Function: TypeClass typeClass, Argument: Ty.Data data } && data.Order != Orders.N
            && goal.Solver.Setting.InstancesOf(typeClass).Any(instance => data.SameHead(instance.Head))
            ? [$"{typeClass.Name} needs the fields in a fixed order, at [N]: 'order x' gives a record one"]
            : [];

    /// <summary>What is left open, unless a given for the constraint would settle it.</summary>
    private string? Undecided(Ty constraint, Shape shape) => constraint switch
    {
        { HasMetas: false } => null,
        Ty.Contain contain when contain.Part.IsUnknownRow() && !contain.Whole.IsUnknownRow() =>
            $"which {Wording.Member(shape)}s of {Show(contain.Whole)} are meant",
        Ty.Contain contain when contain.Whole.IsUnknownRow() =>
            $"which {Wording.Member(shape)}s this {Wording.Noun(shape)} has",
        Ty.Concat concat when concat.Rows.Count(row => row.IsUnknownRow()) > 1 =>
            $"which {Wording.Member(shape)}s each part of this {Wording.Noun(shape)} has",
        { Level: >= 0 } => null,
        Ty.App { Function: TypeClass typeClass, Argument: Ty.Meta } => $"which type {typeClass.Name} is needed for",
        _ => $"what the _ is in {Show(constraint)}",
    };

    /// <summary>For a containment of Rω that the givens prove, but not in the direction that is wanted.</summary>
    private Diagnostic? WrongDirection(Goal goal) =>
        goal.Zonked() is Ty.Contain { Order: Ty.Con direction } wanted
        && (direction == Orders.L || direction == Orders.R)
        && goal.Solver.Store.Probe(() => new ContainSearch(goal).Find(wanted.Part, wanted.Whole, Orders.C) is not null)
            ? _wording.Report(
                "ROW0308",
                goal.Origin,
                $"{Show(wanted)} does not follow in the direction {direction.Name}",
                $"the {goal.Solver.Theory.Name} row theory keeps L and R apart: take each step in its own direction")
            : null;

    private Diagnostic? FieldNotGiven(Goal goal)
    {
        if (goal.Zonked() is not Ty.Contain { Part: Ty.Row { Count: 1 } field, Whole: var whole }
            || field.LabelAt(0) is not Ty.Label label || whole.Base() is not Ty.Var)
        {
            return null;
        }

        var rows = goal.Facts.Below(whole, Orders.C).Rows.Select(proof => proof.Contain.Part).OfType<Ty.Row>();
        var known = rows.SelectMany(Wording.Labels).ToList();
        return known.Contains(label) ? null : _wording.Report(
            "ROW0308",
            Wording.AtLabel(goal.Origin, label),
            $"nothing says that {Show(whole)} has a {Wording.Member(Wording.ShapeOf(goal.Origin))} "
                + Wording.Name(label),
            [.. _wording.Near(label, known), Remedy(goal.Zonked())]);
    }

    /// <summary>
    /// The constraint to add. One about a step's field is restated for the row that the fold runs over.
    /// </summary>
    private Note Remedy(Ty constraint)
    {
        var own = constraint.Variables().Find(variable => variable.InductionRow is not null);
        var restated = (own?.InductionRow, constraint) switch
        {
            (null, _) => constraint,
            (var row, Ty.Contain { Part: Ty.Row { Count: 1 } field } contain)
                when field.LabelAt(0) == own || field.TypeAt(0) == own =>
                    new Ty.Contain(contain.Order, row, contain.Whole),
            (var row, Ty.App) when Kind.Unify(own!.Kind, row.Kind.Element) =>
                Normal.All(Substitutions.Lambda(own, constraint), row.Head()),
            _ => null,
        };
        if (restated is null || restated.Variables().Exists(variable => variable.InductionRow is not null))
        {
            return "in a step over a row, only its own field, and the combinations that place it, are given";
        }

        var unknowns = restated.HasMetas ? ", with a type for each _, or annotate this expression" : "";
        return restated.Level < 0
            ? "no signature could make it hold"
            : $"add {Show(restated)} to the signature{unknowns}";
    }
}
