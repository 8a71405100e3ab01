using static System.FormattableString;

namespace Rows.Reversible;

/// <summary>The wording of the reversible language's diagnostics.</summary>
internal static class ReversibleErrors
{
    private const int MostUsesShown = 20;
    private const string UsedOnce = "a variable must be used exactly once, or the function could not run backwards";
    private const string UseRec = "a recursive type is written with 'rec', and its values with 'fold'";

    /// <summary>Ends the check of a declaration that depends on a faulty one. It is never shown.</summary>
    public static Diagnostic Follows { get; } =
        Diagnostic.Error("ROW1000", default, "this follows from an earlier error");

    public static Diagnostic ApplicationInTerm(SourceSpan span) => Diagnostic.Error(
        "ROW1001",
        span,
        "'@' may stand only at the top of an 'expr'",
        "compose functions with ';', or give the application a name with 'expr'");

    public static Diagnostic NotAName(SourceSpan span, string name) =>
        Diagnostic.Error("ROW1002", span, $"'{name}' cannot be written as a name");

    public static Diagnostic DeclaredTwice(SourceSpan span, string name) =>
        Diagnostic.Error("ROW1003", span, $"'{name}' is already declared");

    public static Diagnostic UnknownName(ReversibleTerm.Var name, ImmutableArray<Note> hints) =>
        Diagnostic.Error("ROW1004", name.Span, $"'{name.Name}' is not bound by a pattern or declared above", hints);

    public static Diagnostic UnknownType(ReversibleType.Var name, ImmutableArray<Note> hints) =>
        Diagnostic.Error(
            "ROW1005", name.Span, $"the type '{name.Name}' is not bound by 'rec' or declared above", hints);

    public static Diagnostic OutsideRec(ReversibleType.Var name) =>
        UnknownType(name, [$"'rec {name.Name}.' binds tightest: put its body in brackets"]);

    public static Diagnostic Copied(string name, List<SourceSpan> uses) => Diagnostic.Error(
        "ROW1010",
        uses[1],
        uses.Count == 2 ? $"'{name}' is used twice" : Invariant($"'{name}' is used {uses.Count} times"),
        [
            new Note($"'{name}' is first used here", uses[0]),
            .. uses.Take(2..MostUsesShown).Select(use => new Note("and again here", use)),
            UsedOnce,
        ]);

    public static Diagnostic Dropped(string name, SourceSpan binder, ImmutableArray<Note> hints) =>
        Diagnostic.Error("ROW1011", binder, $"'{name}' is never used", hints.Insert(0, UsedOnce));

    public static Diagnostic BoundTwice(string name, SourceSpan span, SourceSpan other) => Diagnostic.Error(
        "ROW1012", span, $"'{name}' occurs twice in this pattern", new Note($"the other '{name}' is here", other));

    public static Diagnostic Unbalanced(string name, bool isBinder, SourceSpan alternative, SourceSpan other)
    {
        var verb = isBinder ? "bind" : "use";
        return Diagnostic.Error(
            "ROW1013",
            alternative,
            $"this alternative does not {verb} '{name}'",
            new Note($"another {verb}s it here, and each side of '|' must {verb} the same variables", other));
    }

    public static Diagnostic Mismatch(Node term, string has, string needs) =>
        Diagnostic.Error("ROW1020", term.Span, $"{Subject(term)} has the type {has}, but {needs} is expected");

    public static Diagnostic WrongForm(SourceSpan span, Connective found, string needs)
    {
        var form = found switch
        {
            Connective.Sum => "a value of a sum",
            Connective.Product => "a pair",
            _ => "a function",
        };
        return Diagnostic.Error("ROW1021", span, $"this is {form}, but {needs} is expected");
    }

    public static Diagnostic InfiniteType(Node term, string has, string needs) => Diagnostic.Error(
        "ROW1022", term.Span, $"{Subject(term)} would need an infinite type, for {has} to equal {needs}", UseRec);

    public static Diagnostic InfiniteType(SourceSpan span) =>
        Diagnostic.Error("ROW1022", span, "a part of this would need an infinite type", UseRec);

    public static Diagnostic NotRecursive(SourceSpan span, string type) =>
        Diagnostic.Error("ROW1023", span, $"'fold' needs a 'rec' type, but this is {type}");

    public static Diagnostic UsedAtAnotherType(SourceSpan span, string name, string listed, string used) =>
        Diagnostic.Warning(
            "ROW1024",
            span,
            $"'{name}' is declared as {listed}, but is used as {used}",
            "its definition has both types, so the use is accepted");

    public static Diagnostic NotClosed(SourceSpan span, string name) =>
        Diagnostic.Error("ROW1030", span, $"'{name}' is a variable of the context, and has no value");

    public static Diagnostic UndecidedType(SourceSpan span) => Diagnostic.Error(
        "ROW1031",
        span,
        "the result ranges over a type that is not known",
        "annotate it with a type that has no variables");

    public static Diagnostic Endless(string type, Limits limits) => TextErrors
        .LimitPassed(default, nameof(Limits.EvaluationSteps), limits.EvaluationSteps)
        .WithNote($"the result ranges over {type}, which has infinitely many values");

    public static Diagnostic NotAFunction(SourceSpan span, string type) =>
        Diagnostic.Error("ROW1032", span, $"this has the type {type}, but a function is expected");

    public static Diagnostic NoReport(SourceSpan span, string name, Diagnostic cause) =>
        Diagnostic.Warning("ROW1033", span, $"'{name}' has no reversibility report: {cause.Message}");

    private static string Subject(Node term) => term is ReversibleTerm.Var variable ? $"'{variable.Name}'" : "this";
}
