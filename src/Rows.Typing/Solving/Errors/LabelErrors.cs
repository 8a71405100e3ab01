using static Rows.Typing.Solving.Errors.Wording;

namespace Rows.Typing.Solving.Errors;

/// <summary>
/// The wording of the ways in which literal rows' labels are wrong. Only the labels that differ are shown.
/// </summary>
internal sealed class LabelErrors(Wording wording)
{
    public const string UseUnordered = "if no order matters to the program, start it with the line: theory unordered";

    public static Diagnostic Invalid(SourceSpan span, Ty.Row row, string theory)
    {
        var repeated = row.Labels.Cast<Ty.Label>().LastOrDefault(label => row.Keys!.CountOf(label.Key) > 1);
        return Diagnostic.Error("ROW0305", repeated?.Span.Or(span) ?? span, repeated is null
            ? $"the {theory} row theory does not allow a row of the labels {Names(row.Labels)}"
            : $"the label {Name(repeated)} is repeated, which the {theory} row theory does not allow");
    }

    public static Diagnostic LiteralNotVariable(SourceSpan span, string name) => Diagnostic.Warning(
        "ROW0351",
        span,
        $"this is the literal label '{name}', not the label variable of that name",
        $"write ({name}) for the variable, or \"{name}\" for the literal");

    public Diagnostic Missing(Origin origin, Ty.Row part, Ty.Row whole)
    {
        var (missing, shape) = (Difference(part, whole), RowUse.Of(origin).Sort);
        if (missing.Count == 0)
        {
            var refusal = $"the row theory does not find {wording.Show(part)} in this {Noun(shape)}";
            return wording.Report("ROW0301", origin, refusal);
        }

        var there = whole.Count switch
        {
            0 => $"it has no {Member(shape)}s",
            1 => $"its only {Member(shape)} is {Names(whole.Labels)}",
            _ => $"its {Member(shape)}s are {Names(whole.Labels)}",
        };
        return wording.Report(
            "ROW0301",
            AtLabel(origin, missing[0]),
            $"this {Noun(shape)} has no {Member(shape)} {Names(missing, "or")}",
            missing,
            [.. wording.Near(missing[0], whole.Labels), there]);
    }

    /// <summary>For a combination whose operands add up to another row than its result.</summary>
    public Diagnostic WrongResult(Origin origin, Ty.Row combined, Ty.Row whole)
    {
        var use = RowUse.Of(origin);
        return !use.SuppliesWhole ? Different(origin, combined, whole, use.Sort, Reordering.None)
            : use.Sort == Shape.Pi && Difference(combined, whole).Count > 0 ? Missing(origin, combined, whole)
            : Different(origin, whole, combined, use.Sort, Reordering.None);
    }

    public Diagnostic Different(Origin origin, Ty.Row found, Ty.Row wanted, Shape shape, Reordering reordering)
    {
        var (missing, extra) = (Difference(wanted, found), Difference(found, wanted));
        if (missing.Count + extra.Count == 0)
        {
            return OutOfOrder(origin, found, wanted, shape, reordering);
        }

        // Only a whole term can be projected or injected.
        ImmutableArray<Note> Advice(string text) => reordering == Reordering.OfTerm ? [text] : [];
        var lacks = $"lacks {Members(shape, missing)}";
        var verdict = $"{(extra.Count == 1 ? "is" : "are")} not {(shape == Shape.Sigma ? "handled" : "expected")}";
        var has = $"has {Members(shape, extra)}, which {verdict} here";
        (string Fault, ImmutableArray<Note> Notes) report = (missing, extra, shape) switch
        {
            ([], _, Shape.Pi) => (has, Advice("'prj x' drops the fields that are not expected")),
            ([], _, _) => (has, []),
            (_, [], Shape.Sigma) => (lacks, Advice("'inj x' widens a variant to the cases that are expected")),
            (_, [], _) => (lacks, []),
            _ => ($"{lacks}, and {has}", wording.Near(extra[0], missing)),
        };
        var place = extra.Count == 0 ? origin : AtLabel(origin, extra[0]);
        return wording.Report("ROW0306", place, $"this {Noun(shape)} {report.Fault}", report.Notes);
    }

    public Diagnostic OutOfOrder(Origin origin, Ty.Row found, Ty.Row wanted, Shape shape, Reordering reordering)
    {
        var places = wanted.Keys?.Select(key => found.Keys!.IndexOf(key)).ToList() ?? [];
        var at = Enumerable.Range(0, places.Count).FirstOrDefault(i => i > 0 && places[i] < places[i - 1]);
        var detail = at == 0 ? "" : $": {Name(wanted.LabelAt(at - 1))} is expected before {Name(wanted.LabelAt(at))}";
        ImmutableArray<Note> remedies = reordering switch
        {
            Reordering.OfTerm when shape == Shape.Pi =>
                [$"write them in that order, or reorder a record x with: order (x : Pi {wording.Show(wanted)})"],
            Reordering.OfTerm or Reordering.OfPart =>
                [$"the expected type is not at [C], so it keeps its {Member(shape)}s in order: write them in that one"],
            Reordering.Impossible =>
                ["the two meet under a constraint or a newtype, where nothing can reorder them: "
                    + $"write the {Member(shape)}s in one order"],
            _ => [],
        };
        var message = $"the {Member(shape)}s are all there, but in the wrong order{detail}";
        return wording.Report("ROW0304", origin, message, remedies.Add(UseUnordered));
    }

    public Diagnostic Repeated(Origin origin, Ty label) => Twice(origin, [label]);

    public Diagnostic Excluded(Origin origin, Ty label)
    {
        var shape = RowUse.Of(origin).Sort;
        return wording.Report(
            "ROW0305",
            AtLabel(origin, label),
            $"this {Noun(shape)} cannot have {Members(shape, [label])}: it is combined with one that has it, "
                + "and their result would have it twice",
            [label],
            []);
    }

    public Diagnostic DifferentExtensions(Origin origin, Ty.Row first, Ty.Row second)
    {
        var shape = RowUse.Of(origin).Sort;
        string Added(Ty.Row row) => row.Count == 0 ? "nothing" : Members(shape, [.. row.Labels]);
        return wording.Report(
            "ROW0306",
            origin,
            $"two {Noun(shape)}s must have one type here, but to the same rest one adds {Added(first)}, "
                + $"and the other {Added(second)}");
    }

    public Diagnostic CannotCombine(Origin origin, Ty.Row left, Ty.Row right, string theory)
    {
        var shared = right.Labels.Where(label => left.Keys!.IndexOf(((Ty.Label)label).Key) >= 0).ToList();
        return shared.Count > 0 ? Twice(origin, shared) : wording.Report(
            "ROW0305",
            origin,
            $"the {theory} row theory does not combine {Names(left.Labels)} with {Names(right.Labels)}");
    }

    private Diagnostic Twice(Origin origin, List<Ty> labels)
    {
        var shape = RowUse.Of(origin).Sort;
        return wording.Report(
            "ROW0305", AtLabel(origin, labels[0]), $"this {Noun(shape)} would have {Members(shape, labels)} twice");
    }

    /// <summary>The labels of one row that the other lacks, or has fewer times.</summary>
    private static List<Ty> Difference(Ty.Row row, Ty.Row other)
    {
        var spare = other.Labels.CountBy(label => label).ToDictionary();
        return [.. row.Labels.Where(label => (spare[label] = spare.GetValueOrDefault(label) - 1) < 0)];
    }
}
