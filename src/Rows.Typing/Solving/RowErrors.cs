using static System.FormattableString;

namespace Rows.Typing;

/// <summary>The wording of what the solver can find wrong.</summary>
/// <param name="show">Prints a type briefly, in the notation of the calculus and with the user's aliases.</param>
/// <param name="showKind">Prints a kind.</param>
internal sealed class RowErrors(Func<Ty, string> show, Func<Kind, string> showKind)
{
    private const int MostListed = 6;

    // Types up to this size are shown whole; of larger ones, only the parts that differ.
    private const int LargestShownWhole = 16;

    // Each suggestion reads every candidate, so a program with thousands of slips gets them for the first few only.
    private int _suggestionsLeft = 100;

    public static Diagnostic FaultyTheory(string theory, string member, string problem) =>
        Diagnostic.Error("ROW0316", default, $"the row theory {theory} is faulty: {member} {problem}");

    public static Diagnostic InvalidRow(SourceSpan span, Ty.Row row, string theory)
    {
        var repeated = Labels(row).Cast<Ty.Label>().LastOrDefault(label => row.Keys!.CountOf(label.Key) > 1);
        return Diagnostic.Error("ROW0305", repeated?.Span.Or(span) ?? span, repeated is null
            ? $"the {theory} row theory does not allow a row of the labels {List(Labels(row).Select(Name))}"
            : $"the label {Name(repeated)} is repeated, which the {theory} row theory does not allow");
    }

    public static Diagnostic LiteralNotVariable(SourceSpan span, string name) => Diagnostic.Warning(
        "ROW0351",
        span,
        $"this is the literal label '{name}', not the label variable of that name",
        $"write ({name}) for the variable, or \"{name}\" for the literal");

    public string Show(Ty type) => show(type);

    public string Show(Kind kind) => showKind(kind);

    public ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        _suggestionsLeft-- > 0 ? Spelling.Suggest(name, candidates) : [];

    public Diagnostic Mismatch(Origin origin, Ty actual, Ty expected, Mismatch mismatch)
    {
        origin = mismatch.Path.Aggregate(origin, (outer, label) => outer.InField(label));
        var (found, wanted) = (mismatch.Actual, mismatch.Expected);
        var whole = mismatch.Path.IsEmpty && actual.Zonk().Size + expected.Zonk().Size <= 2 * LargestShownWhole;
        return mismatch.Clash switch
        {
            Clash.Labels => DifferentLabels(origin, (Ty.Row)found, (Ty.Row)wanted, mismatch.Shape ?? ShapeOf(origin)),
            Clash.Order => Report(
                "ROW0304",
                origin,
                $"the order of the fields is not fixed here (it is at [{show(found == Orders.N ? wanted : found)}]), but is needed at [{show(found == Orders.N ? found : wanted)}]",
                "'order x' gives a record the order that its type lists"),
            Clash.Kind =>
                Report(
                    "ROW0312",
                    origin,
                    $"{show(found)} has kind {showKind(found.Kind)}, where a type of kind {showKind(wanted.Kind)} is expected"),
            Clash.Infinite =>
                Report(
                    "ROW0310",
                    origin,
                    $"this needs an infinite type: one that is a part of {show(wanted)}, and equal to it"),
            Clash.Escape => Report("ROW0311", origin, ((Ty.Var)wanted).InductionRow is null
                ? $"the type variable '{show(wanted)}' would escape the signature that binds it"
                : $"this type differs from one step of the fold to the next, so it cannot escape the step"),
            _ =>
                Report(
                    "ROW0303",
                    origin,
                    $"expected {show(whole ? expected : wanted)}, but found {show(whole ? actual : found)}"),
        };
    }

    public Diagnostic Missing(Origin origin, Ty.Row part, Ty.Row whole)
    {
        var missing = Difference(part, whole);
        var (noun, field) = Words(ShapeOf(origin));
        if (missing.Count == 0)
        {
            return Report("ROW0301", origin, $"the row theory does not find {show(part)} in this {noun}");
        }

        var there = whole.Count == 0 ? $"it has no {field}s" : $"its {field}s are {List(Labels(whole).Select(Name))}";
        return Report(
            "ROW0301",
            AtLabel(origin, missing[0]),
            $"this {noun} has no {field} {List(missing.Select(Name), "or")}",
            [.. Near(missing[0], Labels(whole)), there]);
    }

    public Diagnostic OutOfOrder(Origin origin, Ty.Row found, Ty.Row wanted, Shape? shape = null)
    {
        var places = Enumerable.Range(0, wanted.Count).Select(i => found.Keys!.IndexOf(wanted.Keys![i])).ToList();
        var at = Enumerable.Range(1, Math.Max(0, places.Count - 1)).FirstOrDefault(i => places[i] < places[i - 1]);
        var (_, field) = Words(shape ?? ShapeOf(origin));
        var detail = at == 0 ? "" : $": {Name(wanted.LabelAt(at - 1))} is expected before {Name(wanted.LabelAt(at))}";
        return Report(
            "ROW0304",
            origin,
            $"the {field}s are all there, but in the wrong order{detail}",
            (shape ?? ShapeOf(origin)) == Shape.Pi
            ? $"write them in that order, or reorder a record x with: order (prj x : Pi {show(wanted)})"
            : $"a variant may be reordered where it is expected at [C], as in: (x : Sigma {show(wanted)})");
    }

    public Diagnostic NotTheCombination(Origin origin, Ty.Row combined, Ty.Row whole) =>
        DifferentLabels(origin, combined, whole, ShapeOf(origin));

    public static Diagnostic CannotCombine(Origin origin, Ty.Row left, Ty.Row right, string theory)
    {
        var shared = Labels(right).Where(label => left.Keys!.IndexOf(((Ty.Label)label).Key) >= 0).ToList();
        var (noun, field) = Words(ShapeOf(origin));
        return shared.Count > 0
            ? Report(
                "ROW0305",
                AtLabel(origin, shared[0]),
                $"this {noun} would have the {field} {List(shared.Select(Name))} twice")
            : Report(
                "ROW0305",
                origin,
                $"the {theory} row theory does not combine {List(Labels(left).Select(Name))} with {List(Labels(right).Select(Name))}");
    }

    public Diagnostic NoInstance(Goal goal) =>
        Report("ROW0307", goal.Origin, $"there is no instance {show(goal.Constraint)}", Hints(goal));

    public Diagnostic Endless(Goal goal)
    {
        var root = goal;
        for (; root.Parent is not null; root = root.Parent)
        {
        }

        return Report(
            "ROW0315",
            new Origin(goal.Origin.Span, goal.Origin.Enclosing),
            Invariant(
                $"finding {show(root.Constraint)} does not end within the limit of {Sharing.MostGrowth} nested instances"),
            "an instance's context should be smaller than its head");
    }

    public Diagnostic UndecidedSplit(Goal goal, Ty label, Ty type) => Report(
        "ROW0317",
        goal.Origin.InField(label),
        $"{show(type)} is neither of the form that Split looks for, nor certainly of another",
        type.Variables().Count > 0
            ? $"add {show(goal.Constraint)} to the signature"
            : "annotate the field with exactly that form");

    /// <summary>For a goal that is left when solving ends: it lacks a given, or nothing decides its unknowns.</summary>
    public Diagnostic Unsolved(Goal goal)
    {
        var constraint = goal.Constraint.Zonk();
        if (constraint is Ty.Contain { Part: Ty.Row { Count: 1 } field, Whole: var whole }
            && field.LabelAt(0) is Ty.Label label && whole.Base() is Ty.Var)
        {
            var known = goal.Facts.Below(whole, Orders.C).Rows.Select(proof => proof.Contain.Part).OfType<Ty.Row>()
                .SelectMany(Labels).ToList();
            if (!known.Contains(label))
            {
                var message =
                    $"nothing says that {show(whole)} has a {Words(ShapeOf(goal.Origin)).Field} {Name(label)}";
                return Report(
                    "ROW0308", AtLabel(goal.Origin, label), message, [.. Near(label, known), Remedy(constraint)]);
            }
        }

        var undecided = constraint.HasMetas
            && (
                constraint.Level < 0 || constraint is Ty.Contain { Part: not Ty.Row }
                    || constraint.Parts.Count(part => part.IsUnknownRow()) > 1);
        return undecided
            ? Report(
                "ROW0309",
                goal.Origin,
                $"the type here is ambiguous: nothing decides the _ in {show(constraint)}",
                "annotate this expression, as in (M : T)")
            : Report(
                "ROW0308",
                goal.Origin,
                $"{show(constraint)} does not follow from the constraints in scope",
                [Remedy(constraint), .. Hints(goal)]);
    }

    private static Diagnostic Report(string code, Origin origin, string message, params ImmutableArray<Note> notes)
    {
        var path = origin.Path.Select(label => label.Head() is Ty.Label literal ? literal.Text : "_").ToList();
        var shown = path.Count > 2 * MostListed ? [.. path.Take(MostListed), "…", .. path.TakeLast(MostListed)] : path;
        var prefix = path.Count == 0 ? "" : $"in field '{string.Join('.', shown)}': ";
        return Diagnostic.Error(code, origin.Span, prefix + message, origin.Enclosing switch
        {
            Site.Call { Name: { } name } => notes.Add($"this use of '{name}' needs it"),
            Site.Argument { Of.Name: { } name } argument =>
                notes.Add(Invariant($"in argument {argument.Index + 1} of '{name}'")),
            _ => notes,
        });
    }

    private static IEnumerable<Ty> Labels(Ty.Row row) => Enumerable.Range(0, row.Count).Select(row.LabelAt);

    private static string Name(Ty label) => label switch
    {
        Ty.Label literal => $"'{literal.Text}'",
        Ty.Var variable => $"({variable.Name})",
        _ => "(_)",
    };

    private static string List(IEnumerable<string> items, string last = "and") => items.ToList() switch
    {
        [] => "nothing",
        [var only] => only,
        { Count: <= MostListed + 1 } few => $"{string.Join(", ", few[..^1])} {last} {few[^1]}",
        var many => Invariant($"{string.Join(", ", many[..MostListed])} {last} {many.Count - MostListed} more"),
    };

    /// <summary>The labels of one row that the other lacks, or has fewer times.</summary>
    private static List<Ty> Difference(Ty.Row row, Ty.Row other)
    {
        var spare = Labels(other).CountBy(label => label).ToDictionary();
        return [.. Labels(row).Where(label => (spare[label] = spare.GetValueOrDefault(label) - 1) < 0)];
    }

    private static (string Noun, string Field) Words(Shape shape) =>
        shape == Shape.Pi ? ("record", "field") : ("variant", "case");

    // A row constraint does not say what its rows are for, but the type of the function that wants it does.
    private static Shape ShapeOf(Origin origin) =>
        origin.Enclosing is Site.Call call && call.Type.DataTypes() is [_, ..] data
            && data.TrueForAll(found => found.Shape == Shape.Sigma)
            ? Shape.Sigma
            : Shape.Pi;

    /// <summary>Points at the label itself, if it is written within the call that fails.</summary>
    private static Origin AtLabel(Origin origin, Ty label) =>
        origin.Enclosing is Site.Call { Extent: var call } && label is Ty.Label { Span: var span }
            && span.File is not null && span.File == call.File && span.Start >= call.Start && span.End <= call.End
            ? origin with { Span = span }
            : origin;

    private ImmutableArray<Note> Near(Ty label, IEnumerable<Ty> others) =>
        label is Ty.Label literal ? Suggest(literal.Text, others.OfType<Ty.Label>().Select(other => other.Text)) : [];

    private Diagnostic DifferentLabels(Origin origin, Ty.Row found, Ty.Row wanted, Shape shape)
    {
        var (missing, extra) = (Difference(wanted, found), Difference(found, wanted));
        if (missing.Count == 0 && extra.Count == 0)
        {
            return OutOfOrder(origin, found, wanted, shape);
        }

        var (noun, field) = Words(shape);
        var lacks = missing.Count == 0 ? null : $"lacks the {field} {List(missing.Select(Name))}";
        var has = extra.Count == 0
            ? null
            : $"has the {field} {List(extra.Select(Name))}, which is not {(shape == Shape.Pi ? "expected" : "handled")} here";
        ImmutableArray<Note> notes = (lacks, has, shape) switch
        {
            (not null, not null, _) => Near(extra[0], missing),
            (null, _, Shape.Pi) => ["'prj x' drops the fields that are not expected"],
            (_, null, Shape.Sigma) => ["'inj x' widens a variant to the cases that are expected"],
            _ => [],
        };
        return Report(
            "ROW0306", origin, $"this {noun} {string.Join(", and ", new[] { lacks, has }.OfType<string>())}", notes);
    }

    private static ImmutableArray<Note> Hints(Goal goal) =>
        goal.Constraint.Zonk() is Ty.App { Function: TypeClass typeClass, Argument: Ty.Data data }
            && data.Order != Orders.N
            && goal.Solver.Setting.InstancesOf(typeClass)
                .Any(instance => instance.Head is Ty.Data head && head.SameHead(data))
            ? [$"{typeClass.Name} needs the fields in a fixed order, at [N]: 'order x' gives a record one"]
            : [];

    /// <summary>
    /// The constraint to add. One about a step's field is restated for the row that the fold runs over.
    /// </summary>
    private Note Remedy(Ty constraint)
    {
        var own = constraint.Variables().Find(variable => variable.InductionRow is not null);
        var restated = (own, constraint) switch
        {
            (null, _) => constraint,
            (_, Ty.Contain { Part: Ty.Row { Count: 1 } field } contain)
                when field.LabelAt(0) == own || field.TypeAt(0) == own =>
                new Ty.Contain(contain.Order, own.InductionRow!, contain.Whole),
            (_, Ty.App) when Kind.Unify(own.Kind, own.InductionRow!.Kind.Element) =>
                Normal.All(Substitutions.Lambda(own, constraint), own.InductionRow.Head()),
            _ => null,
        };
        return restated is null || restated.Variables().Exists(variable => variable.InductionRow is not null)
            ? "in a step of a fold, only its own field, and the combinations that place it, are given"
            : restated.Level < 0 ? "no signature could make it hold"
            : $"add {show(restated)} to the signature{(restated.HasMetas ? ", with a type for each _, or annotate this expression" : "")}";
    }
}
