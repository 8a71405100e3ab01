using static System.FormattableString;

namespace Rows.Typing.Solving.Errors;

/// <summary>The phrases that the solver's messages are made of, and the frame that each is put in.</summary>
/// <param name="show">Prints a type briefly, in the notation of the calculus and with the user's aliases.</param>
internal sealed class Wording(Func<Ty, string> show)
{
    private const int MostListed = 6;

    // Each suggestion reads every candidate, so a program with thousands of slips gets them for the first few only.
    private int _suggestionsLeft = 100;

    public static string Name(Ty label) => label is Ty.Label literal ? $"'{literal.Text}'" : Computed(label);

    public static string Names(IEnumerable<Ty> labels, string last = "and") => labels.Select(Name).ToList() switch
    {
        [] => "nothing",
        [var only] => only,
        { Count: <= MostListed + 1 } few => $"{string.Join(", ", few[..^1])} {last} {few[^1]}",
        var many => Invariant($"{string.Join(", ", many[..MostListed])} {last} {many.Count - MostListed} more"),
    };

    public static string Noun(Shape shape) => shape == Shape.Sigma ? "variant" : "record";

    public static string Member(Shape shape) => shape == Shape.Sigma ? "case" : "field";

    /// <summary><c>the field 'a'</c>, or <c>the fields 'a' and 'b'</c>.</summary>
    public static string Members(Shape shape, IReadOnlyCollection<Ty> labels) =>
        $"the {Member(shape)}{(labels.Count == 1 ? "" : "s")} {Names(labels)}";

    /// <summary>Points at the label itself, if it is written within the term or the call that fails.</summary>
    public static Origin AtLabel(Origin origin, Ty label)
    {
        var around = (origin.Enclosing as Site.Call)?.Extent ?? origin.Span;
        var isWithin = label is Ty.Label { Span: { File: not null } span }
            && span.File == around.File && span.Start >= around.Start && span.End <= around.End;
        return isWithin ? origin with { Span = ((Ty.Label)label).Span } : origin;
    }

    public string Show(Ty type) => show(type);

    public ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        _suggestionsLeft-- > 0 ? Spelling.Suggest(name, candidates) : [];

    public ImmutableArray<Note> Near(Ty label, IEnumerable<Ty> others) =>
        label is Ty.Label literal ? Suggest(literal.Text, others.OfType<Ty.Label>().Select(other => other.Text)) : [];

    /// <summary>Adds the path of fields that the fault lies in, and the call that it belongs to.</summary>
    public Diagnostic Report(string code, Origin origin, string message, params ImmutableArray<Note> notes) =>
        Report(code, origin, message, [], notes);

    /// <summary>Likewise, for a fault in some labels. Of a wide constraint, only their fields are shown.</summary>
    public Diagnostic Report(string code, Origin origin, string message, List<Ty> about, ImmutableArray<Note> notes)
    {
        var path = origin.Path.Select(label => (label.Head() as Ty.Label)?.Text ?? Computed(label.Head())).ToList();
        var shown = path.Count > 2 * MostListed ? [.. path.Take(MostListed), "…", .. path.TakeLast(MostListed)] : path;
        var prefix = path.Count == 0 ? "" : $"in field '{string.Join('.', shown)}': ";
        return Diagnostic.Error(code, origin.Span, prefix + message, origin.Enclosing switch
        {
            Site.Call { Name: { } name } call => notes.Add(origin.Need is { } place
                ? $"'{name}' needs {show(Narrowed(call.Open().Context[place], [.. about, .. origin.Path.Take(1)]))}"
                : $"this use of '{name}' needs it"),
            Site.Argument { Of.Name: { } name } argument =>
                notes.Add(Invariant($"in argument {argument.Index + 1} of '{name}'")),
            _ => notes,
        });
    }

    private static string Computed(Ty label) => $"({(label as Ty.Var)?.Name ?? "_"})";

    private static Ty Narrowed(Ty constraint, HashSet<Ty> labels) =>
        constraint is Ty.Contain { Part: Ty.Row part } contain
        && Enumerable.Range(0, part.Count).Where(i => labels.Contains(part.LabelAt(i))).ToList() is [_, ..] places
            ? new Ty.Contain(contain.Order, part.Select(places), contain.Whole)
            : constraint;
}
