using Rows.Typing.Solving.Errors;
using static System.FormattableString;

namespace Rows.Typing;

/// <summary>
/// The wording of the faults in kinds, declarations and terms of λρ⇒. The solver's are in <see cref="RowErrors"/>.
/// </summary>
internal static class RhoErrors
{
    public static Fault WrongKind(SourceSpan span, string type, string actual, string expected) =>
        Raise("ROW0201", span, $"expected a type of kind {expected}, but {type} has kind {actual}");

    public static Fault UnboundTypeVariable(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise(
            "ROW0202",
            span,
            $"the type variable '{name}' is not bound",
            near.IsEmpty ? [$"bind it with 'forall {name}.'"] : near);

    public static Fault UnknownType(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise("ROW0203", span, $"no type or class '{name}' is declared before this point", near);

    public static Fault PartialAlias(SourceSpan span, string name, int needed, int given) =>
        Raise(
            "ROW0204",
            span,
            Invariant($"the alias '{name}' takes {needed} argument{(needed == 1 ? "" : "s")}, but is given {given}"));

    public static Fault MisplacedLambda(SourceSpan span) =>
        Raise("ROW0205", span, "a type-level function can stand only as the first argument of Lift, All, Split or ind");

    public static Fault MisplacedHole(SourceSpan span) =>
        Raise("ROW0206", span, "'_' can stand only in the annotation of a term");

    public static Fault LabelVariableInWideRow(SourceSpan span) =>
        Raise(
            "ROW0207", span, "a row of several fields must have literal labels", "combine rows of one field with '+'");

    public static Fault AlreadyDeclared(SourceSpan span, string name) =>
        Raise("ROW0208", span, $"the type or class '{name}' is declared already");

    public static Fault Repeated(SourceSpan span, string what, string name) =>
        Raise("ROW0208", span, $"the {what} '{name}' is given twice");

    public static Fault NotAClass(SourceSpan span, string name) =>
        Raise("ROW0209", span, $"'{name}' is a type, not a class");

    public static Fault Overlap(SourceSpan span, string instance, string other, SourceSpan otherSpan) =>
        Raise(
            "ROW0210",
            span,
            $"the instance {instance} overlaps with {other}",
            new Note("the other instance", otherSpan));

    public static Fault MissingMethod(SourceSpan span, string name, string typeClass) =>
        Raise("ROW0211", span, $"this instance lacks the method '{name}' of {typeClass}");

    public static Fault UnknownMethod(SourceSpan span, string name, string typeClass, ImmutableArray<Note> near) =>
        Raise("ROW0211", span, $"'{name}' is not a method of {typeClass}", near);

    public static Fault MethodMentionsClass(SourceSpan span, string name) =>
        Raise("ROW0212", span, $"the class '{name}' cannot be mentioned in its own declaration");

    public static Fault UnknownModule(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise("ROW0213", span, $"there is no module '{name}'", near);

    public static Fault FaultyModule(SourceSpan span, string name, IEnumerable<Diagnostic> faults) => Raise(
        "ROW0214",
        span,
        $"the module '{name}' does not check under this row theory",
        [.. faults.Where(fault => fault.Severity == Severity.Error).Take(1).Select(
            fault => new Note(fault.Message, fault.Span))]);

    public static Fault MisplacedTail(SourceSpan span) => Raise(
        "ROW0215",
        span,
        "a row with an open tail can stand only in a signature, an annotation or an alias",
        "it stands for a row that a constraint names, and there is no place for that constraint here",
        "take the whole row as a parameter, or give the tail as a literal row");

    public static Fault UnboundName(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise("ROW0302", span, $"'{name}' is not defined here", near);

    public static Fault NotRecursive(SourceSpan span, string name) => Raise(
        "ROW0302",
        span,
        $"'{name}' is not defined here",
        @"a definition can call itself only if it has a signature, and is written as a \");

    public static Fault NotAFunction(SourceSpan span, string? name, int taken, string type) =>
        Raise("ROW0313", span, (name, taken) switch
        {
            (_, 0) => $"this is given an argument, but its type {type} is not a function's",
            _ => (name is null ? "this function" : $"'{name}'")
                + Invariant($" takes {taken} argument{(taken == 1 ? "" : "s")}, but is given more"),
        });

    public static Fault SurplusTypeArgument(SourceSpan span) =>
        Raise("ROW0314", span, "there is no forall here for this type argument to fill");

    public static Fault SurplusTypeBinder(SourceSpan span, string name) =>
        Raise(
            "ROW0314",
            span,
            $"there is no forall here for '@{name}' to name",
            "give the definition a signature, and write its @ binders first");

    public static Fault NeedsPrelude(SourceSpan span, string symbol) =>
        Raise("ROW0318", span, $"the operator '{symbol}' needs the prelude");

    public static Fault CannotUnlabel(SourceSpan span, string type) =>
        Raise("ROW0319", span, $"unlabel needs a record or a variant of one field, but found {type}");

    public static Fault MisplacedElse(SourceSpan span) =>
        Raise("ROW0320", span, "'else' must be the last arm of a case");

    public static Diagnostic Undeterminable(SourceSpan span, string variable, string constraint) => Diagnostic.Warning(
        "ROW0352",
        span,
        $"no call can determine '{variable}', which {constraint} needs",
        "mention it in the type, or every call must give it with @");

    public static Diagnostic Unsatisfiable(SourceSpan span, string cause) =>
        Diagnostic.Warning("ROW0353", span, "no call can satisfy the constraints of this signature", cause);

    private static Fault Raise(string code, SourceSpan span, string message, params ImmutableArray<Note> notes) =>
        new(Diagnostic.Error(code, span, message, notes));
}
