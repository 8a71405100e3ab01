using static Rows.Typing.Wording;

namespace Rows.Typing;

/// <summary>
/// The wording of the ways in which literal rows' labels are wrong. Only the labels that differ are shown.
/// </summary>
internal sealed class LabelErrors(Wording wording)
{
    public static Diagnostic Invalid(SourceSpan span, Ty.Row row, string theory)
    {
        var repeated = Labels(row).Cast<Ty.Label>().LastOrDefault(label => row.Keys!.CountOf(label.Key) > 1);
        return Diagnostic.Error("ROW0305", repeated?.Span.Or(span) ?? span, repeated is null
            ? $"the {theory} row theory does not allow a row of the labels {Names(Labels(row))}"
            : $"the label {Name(repeated)} is repeated, which the {theory} row theory does not allow");
    }

    public static Diagnostic LiteralNotVariable(SourceSpan span, string name) => Diagnostic.Warning(
        "ROW0351",
        span,
        $"this is the literal label '{name}', not the label variable of that name",
        $"write ({name}) for the variable, or \"{name}\" for the literal");

    public Diagnostic Missing(Origin origin, Ty.Row part, Ty.Row whole)
    {
        var (missing, shape) = (Difference(part, whole), ShapeOf(origin));
        if (missing.Count == 0)
        {
            var refusal = $"the row theory does not find {wording.Show(part)} in this {Noun(shape)}";
            return wording.Report("ROW0301", origin, refusal);
        }

        var there = whole.Count switch
        {
            0 => $"it has no {Member(shape)}s",
            1 => $"its only {Member(shape)} is {Names(Labels(whole))}",
            _ => $"its {Member(shape)}s are {Names(Labels(whole))}",
        };
        return wording.Report(
            "ROW0301",
            AtLabel(origin, missing[0]),
            $"this {Noun(shape)} has no {Member(shape)} {Names(missing, "or")}",
            [.. wording.Near(missing[0], Labels(whole)), there]);
    }

    public Diagnostic Different(Origin origin, Ty.Row found, Ty.Row wanted, Shape? known = null)
    {
        var (missing, extra, shape) = (Difference(wanted, found), Difference(found, wanted), known ?? ShapeOf(origin));
        if (missing.Count + extra.Count == 0)
        {
            return OutOfOrder(origin, found, wanted, shape);
        }

        var lacks = $"lacks {Members(shape, missing)}";
        var verdict = $"{(extra.Count == 1 ? "is" : "are")} not {(shape == Shape.Sigma ? "handled" : "expected")}";
        var has = $"has {Members(shape, extra)}, which {verdict} here";
        (string Fault, ImmutableArray<Note> Notes) report = (missing, extra, shape) switch
        {
            ([], _, Shape.Pi) => (has, ["'prj x' drops the fields that are not expected"]),
            ([], _, _) => (has, []),
            (_, [], Shape.Sigma) => (lacks, ["'inj x' widens a variant to the cases that are expected"]),
            (_, [], _) => (lacks, []),
            _ => ($"{lacks}, and {has}", wording.Near(extra[0], missing)),
        };
        var place = extra.Count == 0 ? origin : AtLabel(origin, extra[0]);
        return wording.Report("ROW0306", place, $"this {Noun(shape)} {report.Fault}", report.Notes);
    }

    public Diagnostic OutOfOrder(Origin origin, Ty.Row found, Ty.Row wanted, Shape? known = null)
    {
        var (shape, row) = (known ?? ShapeOf(origin), wording.Show(wanted));
        var places = wanted.Keys?.Select(key => found.Keys!.IndexOf(key)).ToList() ?? [];
        var at = Enumerable.Range(0, places.Count).FirstOrDefault(i => i > 0 && places[i] < places[i - 1]);
        var detail = at == 0 ? "" : $": {Name(wanted.LabelAt(at - 1))} is expected before {Name(wanted.LabelAt(at))}";
        var remedy = shape == Shape.Sigma
            ? $"a variant may be reordered where it is expected at [C], as in: (x : Sigma {row})"
            : $"write them in that order, or reorder a record x with: order (x : Pi {row})";
        return wording.Report(
            "ROW0304", origin, $"the {Member(shape)}s are all there, but in the wrong order{detail}", remedy);
    }

    public Diagnostic CannotCombine(Origin origin, Ty.Row left, Ty.Row right, string theory)
    {
        var shape = ShapeOf(origin);
        var shared = Labels(right).Where(label => left.Keys!.IndexOf(((Ty.Label)label).Key) >= 0).ToList();
        var message = shared.Count > 0
            ? $"this {Noun(shape)} would have {Members(shape, shared)} twice"
            : $"the {theory} row theory does not combine {Names(Labels(left))} with {Names(Labels(right))}";
        return wording.Report("ROW0305", shared.Count > 0 ? AtLabel(origin, shared[0]) : origin, message);
    }

    /// <summary>The labels of one row that the other lacks, or has fewer times.</summary>
    private static List<Ty> Difference(Ty.Row row, Ty.Row other)
    {
        var spare = Labels(other).CountBy(label => label).ToDictionary();
        return [.. Labels(row).Where(label => (spare[label] = spare.GetValueOrDefault(label) - 1) < 0)];
    }
}
