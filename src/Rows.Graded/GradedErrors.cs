using static System.FormattableString;

namespace Rows.Graded;

/// <summary>The wording of the graded calculus's errors.</summary>
internal static class GradedErrors
{
    private const string MisuseCode = "ROW1110";
    private const int MostUsesShown = 10;

    public static Diagnostic UnknownVariable(SourceSpan span, string name, IEnumerable<string> known) =>
        Diagnostic.Error("ROW1101", span, $"'{name}' is not defined", Spelling.Suggest(name, known));

    public static Diagnostic UnknownTypeVariable(SourceSpan span, string name, IEnumerable<string> known)
    {
        var suggestion = Spelling.Suggest(name, known.Concat(["Unit", "Empty"]));
        return Diagnostic.Error(
            "ROW1102",
            span,
            $"the type variable '{name}' is not in scope",
            suggestion.IsEmpty ? [$"bind it with 'forall {{{name}}}.'"] : suggestion);
    }

    public static Diagnostic NotAGrade(Grade grade) =>
        Diagnostic.Error("ROW1103", grade.Span, $"'{grade.Spelling}' is not a grade of the algebra in use");

    public static Diagnostic Duplicate(GradedDecl declaration, SourceSpan first) => Diagnostic.Error(
        "ROW1104", declaration.Span, $"'{declaration.Name}' is already defined", new Note("it is defined here", first));

    public static Diagnostic NotAName(SourceSpan span, string name) =>
        Diagnostic.Error("ROW1105", span, $"'{name}' cannot be used as a name");

    public static Diagnostic Misuse(OrderedContext context, Local local, List<Use> uses, Quantity total)
    {
        var allowed = new Allowance(context).Of(local.Type) ?? context.Grades.One;
        var used = uses switch
        {
            [] => "never used",
            _ when uses.TrueForAll(use => use.Count.IsOne) => $"used {Times(uses.Count)}",
            [_] => $"used {total.Description}",
            _ => Invariant($"used in {uses.Count} places, {total.Description} in all"),
        };
        var type = new TypeWriter(context).Show(local.Type);
        return Diagnostic.Error(
            MisuseCode,
            uses.Count == 0 ? local.Span : FirstExcess(context, uses, allowed).Or(local.Span),
            $"{Allows(local.Name, type, allowed)}, but it is {used}",
            [.. UseNotes(uses)]);
    }

    public static Diagnostic Exhausted(OrderedContext context, Subject subject, Ty type, Quantity needed)
    {
        var allowed = new Allowance(context).Of(type) ?? context.Grades.Zero;
        var allows = Allows(subject.Name, new TypeWriter(context).Show(type), allowed);
        return Diagnostic.Error(MisuseCode, subject.Span, $"{allows}, but it is used {needed.Description} here");
    }

    public static Diagnostic Mismatch(OrderedContext context, Subject subject, Ty given, Ty wanted, Clash clash)
    {
        if (clash is Clash.Exhausted(var part, var needed) && part == given.Head)
        {
            return Exhausted(context, subject, given, needed);
        }

        var types = new TypeWriter(context);
        var message = $"{subject} has the type {types.Show(given)}, but {types.Show(wanted)} is expected";
        return Diagnostic.Error("ROW1111", subject.Span, message, Reason(types, given, wanted, clash));
    }

    public static Diagnostic NotASubtype(OrderedContext context, SourceSpan span, Ty given, Ty wanted, Clash clash)
    {
        var types = new TypeWriter(context);
        var message = $"{types.Show(given)} is not a subtype of {types.Show(wanted)}";
        return Diagnostic.Error("ROW1111", span, message, Reason(types, given, wanted, clash));
    }

    public static Diagnostic NotAFunction(OrderedContext context, Subject subject, Ty type) => Diagnostic.Error(
        "ROW1112",
        subject.Span,
        $"{subject} is applied to a term, but it has the type {new TypeWriter(context).Show(type)}",
        type.Head is Ty.Forall ? ["give it a type first, as in 'f @Unit'"] : []);

    public static Diagnostic NotATypeFunction(OrderedContext context, Subject subject, Ty type) => Diagnostic.Error(
        "ROW1113",
        subject.Span,
        $"{subject} is applied to a type, but it has the type {new TypeWriter(context).Show(type)}",
        "only an explicit 'forall (a).' takes a type argument");

    public static Diagnostic UnexpectedFunction(OrderedContext context, SourceSpan span, Ty wanted) => Diagnostic.Error(
        "ROW1114",
        span,
        $"this is a function, but {new TypeWriter(context).Show(wanted)} is expected",
        wanted is Ty.Forall ? [@"bind the type first, as in '\@a.'"] : []);

    public static Diagnostic UnexpectedTypeFunction(OrderedContext context, SourceSpan span, Ty wanted) =>
        Diagnostic.Error(
            "ROW1115",
            span,
            $"this takes a type, but {new TypeWriter(context).Show(wanted)} is expected",
            @"'\@a.' needs an explicit 'forall (a).', which inference never puts for an unknown type");

    public static Diagnostic BoundUnmet(OrderedContext context, SourceSpan span, Ty type, Quantity bound) =>
        Diagnostic.Error(
            "ROW1116",
            span,
            $"{new TypeWriter(context).Show(type)} is not a Type[{bound.Spelling}]: "
                + $"one value of it cannot be used {bound.Description}");

    public static Diagnostic NotData(GradedDefinition definition) => Diagnostic.Error(
        "ROW1120",
        definition.Span,
        $"'{definition.Name}' has no value to show, because its type holds a function",
        "only a type made of Unit, + and * can be run");

    public static Diagnostic PostulateNeeded(SourceSpan span, string name) =>
        Diagnostic.Error("ROW1121", span, $"the value of '{name}' is needed, but it is only a postulate");

    public static string Times(long count) => count switch
    {
        1 => "once",
        2 => "twice",
        _ => Invariant($"{count} times"),
    };

    private static string Allows(string? name, string type, Quantity allowed) =>
        $"{new Subject(default, name)} has the type {type}, which allows it to be used {allowed.Description}";

    // The use that is one too many, or the last if the fault is that there are too few.
    private static SourceSpan FirstExcess(OrderedContext context, List<Use> uses, Quantity allowed)
    {
        var (ceiling, sum) = (allowed.Join(context.Grades.Zero), context.Grades.Zero);
        var index = uses.FindIndex(use => !ceiling.Covers(sum += use.Count));
        return (index < 0 ? uses[^1] : uses[index]).Span;
    }

    private static IEnumerable<Note> UseNotes(List<Use> uses)
    {
        // A single use is where the error itself points.
        var shown = uses.Count > 1 ? uses.Take(MostUsesShown) : [];
        var notes = shown.Select(use => new Note($"used {use.Count.Description} here", use.Span));
        return uses.Count > MostUsesShown
            ? notes.Append(Invariant($"and in {uses.Count - MostUsesShown} more"))
            : notes;
    }

    private static ImmutableArray<Note> Reason(TypeWriter types, Ty given, Ty wanted, Clash clash) => clash switch
    {
        Clash.Shapes(var a, var b) when a == given.Head && b == wanted.Head => [],
        Clash.Shapes(var a, var b) => [$"{types.Show(a)} does not fit {types.Show(b)}"],
        Clash.Cycle(var unknown, var type) =>
            [$"{types.Show(unknown)} would have to be the infinite type {types.Show(type)}"],
        Clash.Escape(var variable) => [$"the type variable '{types.Show(variable)}' would escape its scope"],
        Clash.Impredicative(var type) => [$"an unknown type cannot stand for the polymorphic {types.Show(type)}"],
        Clash.Exhausted(var type, var needed) => [$"{types.Show(type)} cannot be used {needed.Description}"],
        Clash.Uneven(var a, var b, var needed) =>
            [$"to serve as {types.Show(b)}, one {types.Show(a)} would have to be used {needed.Description}"],
        _ => throw new UnreachableException(),
    };
}
