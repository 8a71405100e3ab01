using Rows.Syntax;
using static System.FormattableString;

namespace Rows.Target;

/// <summary>The wording of what can be wrong with an Fω⊗⊕ program (ROW04xx) and with a run (ROW05xx).</summary>
internal static class FwErrors
{
    private const int LongestShown = 300;

    public static Diagnostic UnknownType(FwType.Var type, IEnumerable<string> known) =>
        Diagnostic.Error(
            "ROW0401", type.Span, $"the type '{type.Name}' is not in scope", Spelling.Suggest(type.Name, known));

    public static Diagnostic KindMismatch(FwType type, FwKind expected, FwKind found) => Diagnostic.Error(
        "ROW0402",
        type.Span,
        $"expected a type of kind '{Show(expected)}', but '{Show(type)}' has kind '{Show(found)}'",
        type is FwType.List([], null) && expected is FwKind.List ? [$"write '({{}} : {Show(expected)})'"] : []);

    public static Diagnostic NotATypeFunction(FwType type, FwKind kind) =>
        Diagnostic.Error("ROW0403", type.Span, $"'{Show(type)}' has kind '{Show(kind)}', so it takes no argument");

    public static Diagnostic DeclaredTwice(string name) =>
        Diagnostic.Error("ROW0404", default, $"the type '{name}' is already declared");

    public static Diagnostic UnknownVariable(FwTerm.Var variable, IEnumerable<string> known) =>
        Diagnostic.Error(
            "ROW0410", variable.Span, $"'{variable.Name}' is not in scope", Spelling.Suggest(variable.Name, known));

    public static Diagnostic TypeMismatch(SourceSpan span, FwType expected, FwType found) =>
        Diagnostic.Error("ROW0411", span, $"expected the type '{Show(expected)}', but found '{Show(found)}'");

    public static Diagnostic NotAFunction(SourceSpan span, FwType type) => Diagnostic.Error(
        "ROW0412",
        span,
        $"this term has the type '{Show(type)}', and is not a function",
        type is FwType.Forall ? ["give it its type argument first, with '@'"] : []);

    public static Diagnostic NotPolymorphic(SourceSpan span, FwType type) =>
        Diagnostic.Error("ROW0413", span, $"this term has the type '{Show(type)}', and takes no type argument");

    public static Diagnostic NotAProduct(SourceSpan span, FwType type) =>
        Diagnostic.Error("ROW0414", span, $"this term has the type '{Show(type)}', and is not a product");

    public static Diagnostic NotASum(SourceSpan span, FwType type) =>
        Diagnostic.Error("ROW0415", span, $"this term has the type '{Show(type)}', and is not a sum");

    public static Diagnostic UnknownList(SourceSpan span, FwType list) =>
        Diagnostic.Error(
            "ROW0416", span, $"the list '{Show(list)}' is not a literal one, so its positions are unknown");

    public static Diagnostic OutOfRange(SourceSpan span, int index, int count) => Diagnostic.Error(
        "ROW0417",
        span,
        Invariant($"position {index} is out of range for a list of length {count}"),
        "positions count from 0");

    public static Diagnostic BranchCount(SourceSpan span, int cases, int branches) => Diagnostic.Error(
        "ROW0418",
        span,
        Invariant($"expected one branch for each case of the sum, which has {cases}, but found {branches}"));

    public static Diagnostic ResultTypeNeeded(SourceSpan span) =>
        Diagnostic.Error("ROW0419", span, "a case with no branch needs its result type", "write 'case @T ... of {}'");

    public static Diagnostic RecursionNeedsValue(SourceSpan span, string name) =>
        Diagnostic.Error(
            "ROW0420", span, $"the right side of 'letrec {name}' must be a value, such as a function or a tuple");

    public static Diagnostic UnguardedRecursion(SourceSpan span, string name) => Diagnostic.Error(
        "ROW0421",
        span,
        $"this could read '{name}' before its letrec has defined it",
        $@"'{name}' may occur only under a '\' that is the right side, or an item of it");

    public static Diagnostic OneForEachField(SourceSpan span, string what, int fields, int found) => Diagnostic.Error(
        "ROW0430",
        span,
        Invariant($"expected one {what} for each field of this evidence, which has {fields}, but found {found}"));

    public static Diagnostic NotABijection(SourceSpan span, int count) => Diagnostic.Error(
        "ROW0431",
        span,
        Invariant($"a partition must use each position of its whole, of length {count}, exactly once"));

    public static Diagnostic NotContainment(SourceSpan span, FwType type, FwKind kind) => Diagnostic.Error(
        "ROW0432", span, $"expected evidence of containment between lists of '{Show(kind)}', but found '{Show(type)}'");

    public static Diagnostic ComputedLabel(SourceSpan span) =>
        Diagnostic.Error("ROW0433", span, "a label of a fold must be a variable, a literal or '()'");

    public static Diagnostic LabelType(SourceSpan span, FwType type) =>
        Diagnostic.Error(
            "ROW0434",
            span,
            $"the labels of a fold must have the type 'String' or 'Prod {{}}', and not '{Show(type)}'");

    public static Diagnostic Raised(string message) => Diagnostic.Error("ROW0501", default, message);

    public static Diagnostic Overflow() =>
        Diagnostic.Error("ROW0502", default, "integer overflow: the result does not fit in 64 bits");

    public static Diagnostic DivisionByZero() => Diagnostic.Error("ROW0503", default, "division by zero");

    public static Diagnostic EmptyList(string operation) =>
        Diagnostic.Error("ROW0504", default, $"'{operation}' was given an empty list");

    public static Diagnostic NoFloor(double value) =>
        Diagnostic.Error(
            "ROW0502", default, $"integer overflow: the floor of {Literals.Float(value)} is no 64-bit integer");

    public static Diagnostic NoValue(SourceSpan span, string name) =>
        Diagnostic.Error("ROW0505", span, $"'{name}' is only assumed by the context, and has no value");

    public static Diagnostic FunctionAsJson() =>
        Diagnostic.Error("ROW0506", default, "a function or a polymorphic value cannot be written as JSON");

    public static Diagnostic FloatAsJson(double value) =>
        Diagnostic.Error("ROW0507", default, $"the float {Literals.Float(value)} cannot be written as JSON");

    public static Diagnostic Stuck(FwTerm term) =>
        Diagnostic.Error("ROW0508", term.Span, $"'{Show(term)}' is stuck: it is not a value, and no rule reduces it");

    private static string Show(Node tree)
    {
        var text = tree.TryPrint(PrintOptions.OneLine, CancellationToken.None).Recovered ?? "...";
        return text.Length <= LongestShown ? text : string.Concat(text.AsSpan(0, LongestShown), "...");
    }
}
