using Rows.Syntax;
using static System.FormattableString;

namespace Rows.Directed;

internal enum Connective
{
    Hom,
    Tensor,
    Arrow,
    End,
    Coend,
}

/// <summary>The wording of every refusal.</summary>
internal static class DirectedErrors
{
    /// <summary>Marks a fault that only follows from one that has been reported.</summary>
    public const string FollowsCode = "ROW1200";

    // These keep the cost of one message small, however large the program is.
    private const int LargestShown = 200;
    private const int MostCandidates = 1_000;
    private const int MostListed = 12;

    private const string EachEndOnce = "a variable is a wire, with one covariant end and one contravariant end";
    private const string Flips =
        "variance flips in a hypothesis, left of '-o', in a '-' place and in the first place of 'hom'";

    public static Fault Follows(SourceSpan span, string name) => Error(FollowsCode, span, $"'{name}' was refused");

    public static Fault NotAName(SourceSpan span, string name) => Error("ROW1202", span, $"'{name}' is not a name");

    public static Fault DeclaredTwice(SourceSpan span, string name, SourceSpan first) =>
        Error("ROW1203", span, $"'{name}' is declared twice", At(first, "it is first declared here"));

    public static Fault Undeclared(
        SourceSpan span, string keyword, string name, IEnumerable<(string Keyword, string Name)> declared) => Error(
        "ROW1204",
        span,
        $"there is no {(keyword == "def" ? "earlier definition" : keyword)} '{name}'",
        Suggest(name, declared.Select(other => other.Keyword == keyword ? other.Name : name)));

    public static Fault WrongArity(SourceSpan span, string name, int wanted, int given) => Error(
        "ROW1205",
        span,
        Invariant($"'{name}' takes {wanted} argument{(wanted == 1 ? "" : "s")}, but is given {given}"));

    public static Fault WrongCategory(SourceSpan span, DirectedObject term, string found, string wanted) =>
        Error("ROW1206", span, $"{Show(term)} is in the category '{found}', but this place is in '{wanted}'");

    public static Fault UnknownWire(SourceSpan span, string name, IEnumerable<string> wires) =>
        Error("ROW1210", span, $"the variable '{name}' is not a wire of this sequent", Wires(wires));

    public static Fault WrongVariance(SourceSpan span, string name, Variance found) => Error(
        "ROW1211",
        span,
        $"'{name}' has the wrong variance: it is {Word(found.Flip())}, but this place is {Word(found)}",
        Flips);

    public static Fault SameVariance(SourceSpan span, string name, Variance found, SourceSpan first) => Error(
        "ROW1211",
        span,
        $"'{name}' has the wrong variance: it is used twice {Word(found)}ly, and never {Word(found.Flip())}ly",
        [.. At(first, "its other end is here"), Flips]);

    public static Fault WireUsedTwice(SourceSpan span, string name, Variance found, SourceSpan first) => Error(
        "ROW1212",
        span,
        $"'{name}' is used twice at one variance: {Word(found)}ly",
        [.. At(first, "it is first used so here"), EachEndOnce]);

    public static Fault WireUnused(SourceSpan span, string name) =>
        Error("ROW1213", span, $"the variable '{name}' is left unused", EachEndOnce);

    public static Fault EndUnused(SourceSpan span, string name, Variance missing) =>
        Error("ROW1213", span, $"the {Word(missing)} end of '{name}' is left unused", EachEndOnce);

    public static Fault WitnessRepeats(SourceSpan span, string name) =>
        Error("ROW1214", span, $"'{name}' is used twice in this object, whose variables must be distinct wires");

    public static Fault WireJoinsPremises(SourceSpan span, string name) => Error(
        "ROW1215",
        span,
        $"the wire '{name}' joins the two premises of this rule: it has one end in each",
        "each premise gets the hypotheses that it names, and must hold both ends of its wires");

    public static Fault ClosedLoop(SourceSpan span, List<string> wires) =>
        Loop(span, wires.ConvertAll(wire => $"'{wire}'"));

    public static Fault ClosedLoop(SourceSpan span, List<(string Wire, string Owner)> wires) =>
        Loop(span, wires.ConvertAll(wire => $"'{wire.Wire}' of '{wire.Owner}'"));

    public static Fault UnknownHypothesis(SourceSpan span, string name, IEnumerable<string> known) =>
        Error("ROW1220", span, $"there is no hypothesis '{name}'", Suggest(name, known));

    public static Fault HypothesisUsedTwice(SourceSpan span, string name, SourceSpan first) =>
        Error("ROW1221", span, $"the hypothesis '{name}' is used twice", At(first, "it is first used here"));

    public static Fault HypothesisUnused(SourceSpan span, string name) =>
        Error("ROW1222", span, $"the hypothesis '{name}' is left unused");

    public static Fault WrongGoal(SourceSpan span, Connective wanted, DirectedType goal) =>
        Error("ROW1230", span, $"this proves {Word(wanted)}, but the goal is {Show(goal)}");

    public static Fault WrongHypothesis(SourceSpan span, string name, Connective wanted, DirectedType type) =>
        Error("ROW1231", span, $"this takes {Word(wanted)} apart, but '{name}' has the type {Show(type)}");

    public static Fault NotTheGoal(SourceSpan span, string name, DirectedType type, DirectedType goal) =>
        Error("ROW1232", span, $"'{name}' has the type {Show(type)}, but the goal is {Show(goal)}");

    public static Fault EndsDiffer(SourceSpan span, DirectedObject source, DirectedObject target) =>
        Error(
            "ROW1233",
            span,
            $"'refl' goes from an object to itself, but the goal goes from {Show(source)} to {Show(target)}");

    public static Fault HomOfTerms(SourceSpan span, string name, DirectedType type) => Error(
        "ROW1234",
        span,
        $"'let refl' needs two distinct variables, but '{name}' has the type {Show(type)}",
        "prove the step for variables in a definition of its own, and call that");

    public static Fault HomOfOneWire(SourceSpan span, string name, string wire) => Error(
        "ROW1234",
        span,
        $"'let refl' needs two distinct variables, but '{name}' has '{wire}' at both ends",
        $"that would make a closed loop of the wire '{wire}'");

    public static Fault NotAnArgument(SourceSpan span, string callee) =>
        Error("ROW1240", span, $"an argument of '{callee}' must be a hypothesis or a call");

    public static Fault WrongArgument(
        SourceSpan span,
        string name,
        DirectedType given,
        string callee,
        DirectedType wanted,
        (DirectedObject, DirectedObject)? clash) =>
        Error("ROW1241", span, $"'{name}' gives {Show(given)}, but '{callee}' takes {Show(wanted)} here", Clash(clash));

    public static Fault NotAnInstance(
        SourceSpan span,
        string callee,
        DirectedType result,
        DirectedType goal,
        (DirectedObject, DirectedObject)? clash) => Error(
        "ROW1242",
        span,
        $"the goal {Show(goal)} is not an instance of {Show(result)}, which '{callee}' proves of these arguments",
        Clash(clash));

    public static Fault PremiseDiffers(Node found, Node wanted) =>
        Error("ROW1250", default, $"this rule needs {Show(wanted)}, up to its wires, but has {Show(found)}");

    public static Fault BothEnds(string name) => Error(
        "ROW1251", default, $"a substitution into a proof gives one end of '{name}', and the other follows from it");

    private static Fault Error(string code, SourceSpan span, string message, params ImmutableArray<Note> notes) =>
        new(Diagnostic.Error(code, span, message, notes));

    private static Fault Loop(SourceSpan span, List<string> wires) =>
        Error("ROW1216", span, $"this makes a closed loop of the wire{(wires.Count == 1 ? "" : "s")} {List(wires)}");

    private static string List(List<string> items) => string.Join(", ", items.Take(MostListed))
        + (items.Count > MostListed ? Invariant($" and {items.Count - MostListed} more") : "");

    private static ImmutableArray<Note> Wires(IEnumerable<string> names) =>
        names.Order(StringComparer.Ordinal).Select(name => $"'{name}'").ToList() is [_, ..] all
            ? [$"the wires here are {List(all)}"]
            : [];

    private static ImmutableArray<Note> At(SourceSpan span, string remark) =>
        span.File is null ? [] : [new(remark, span)];

    private static ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        candidates.Skip(MostCandidates).Any() ? [] : Spelling.Suggest(name, candidates);

    private static ImmutableArray<Note> Clash((DirectedObject Left, DirectedObject Right)? clash) =>
        clash is var (left, right)
            ? [$"following the wires, {Show(left)} meets {Show(right)}, and they cannot agree"]
            : [];

    private static string Show(Node tree) =>
        tree.Summary.Size <= LargestShown && tree.TryPrint(PrintOptions.OneLine, default) is { Succeeded: true } text
            ? $"'{text.Value}'"
            : Invariant($"(a tree of {tree.Summary.Size} nodes)");

    private static string Word(Variance variance) => variance == Variance.Covariant ? "covariant" : "contravariant";

    private static string Word(Connective connective) => connective switch
    {
        Connective.Hom => "a 'hom'",
        Connective.Tensor => "a tensor",
        Connective.Arrow => "a function",
        Connective.End => "an end",
        _ => "a coend",
    };
}
