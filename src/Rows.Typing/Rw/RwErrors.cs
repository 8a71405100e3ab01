using Rows.Typing.Solving.Errors;
using static System.FormattableString;

namespace Rows.Typing;

/// <summary>The wording of the faults of Rω. The solver's are in <see cref="RowErrors"/>.</summary>
internal static class RwErrors
{
    public static Fault WrongKind(SourceSpan span, string type, string actual, string expected) =>
        Raise("ROW0601", span, $"expected a type of kind {expected}, but '{type}' has kind {actual}");

    public static Fault NotATypeFunction(SourceSpan span, string type, string kind) =>
        Raise("ROW0601", span, $"'{type}' is given an argument, but its kind {kind} takes none");

    public static Fault NotARowOfTypes(SourceSpan span, string type, string kind) => Raise(
        "ROW0601", span, $"Pi and Sigma take a row of kind Row * or Row (k -> ... -> *), but '{type}' has kind {kind}");

    public static Fault UnboundTypeVariable(SourceSpan span, string name, ImmutableArray<Note> near) => Raise(
        "ROW0602",
        span,
        $"the type variable '{name}' is not bound",
        near.IsEmpty ? [$"bind it with 'forall {name}.' in a type, or '\\@{name}.' in a term"] : near);

    public static Fault UnknownType(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise("ROW0603", span, $"no type '{name}' is declared before this point", near);

    public static Fault AlreadyDeclared(SourceSpan span, string name) =>
        Raise("ROW0604", span, $"the type '{name}' is declared already");

    public static Fault MisplacedHole(SourceSpan span) =>
        Raise("ROW0605", span, "'_' can stand only in the annotation of a term");

    public static Fault LabelVariableInWideRow(SourceSpan span) => Raise(
        "ROW0606", span, "a row of several fields must have literal labels", "combine rows of one field with '+'");

    public static Fault UnboundName(SourceSpan span, string name, ImmutableArray<Note> near) =>
        Raise("ROW0610", span, $"'{name}' is not defined here", near);

    public static Fault NotRecursive(SourceSpan span, string name) =>
        Raise("ROW0610", span, $"'{name}' is not defined here", "Rω has no recursion: a definition cannot use itself");

    public static Fault NotAFunction(SourceSpan span, string? name, int taken, string type) =>
        Raise("ROW0611", span, taken == 0 || name is null
            ? $"this is given an argument, but its type {type} is not a function's"
            : Invariant($"'{name}' takes {taken} argument{(taken == 1 ? "" : "s")}, but is given more"));

    public static Fault SurplusTypeArgument(SourceSpan span, string type) =>
        Raise("ROW0612", span, $"there is no forall in {type} for this type argument to fill");

    public static Fault SurplusTypeBinder(SourceSpan span, string name, string type) =>
        Raise("ROW0612", span, $"there is no forall in {type} for '@{name}' to name");

    public static Fault Undetermined(SourceSpan span, string type) => Raise(
        "ROW0613",
        span,
        $"the type here is ambiguous: nothing decides the _ in {type}",
        "Rω does not generalise: give a signature, or write the types of the binders");

    public static Fault CastInPredicate(Ty found, Ty wanted) =>
        NoCast(found, wanted, "inside a predicate");

    public static Fault CastUnderConstructor(Ty found, Ty wanted) =>
        NoCast(found, wanted, "under an abstract type constructor");

    public static Fault FunctionAsJson() =>
        Raise("ROW0630", default, "a function or a polymorphic value cannot be written as JSON");

    // An alias would hide the very difference that this is about.
    private static Fault NoCast(Ty found, Ty wanted, string where) => Raise(
        "ROW0620",
        default,
        $"this cannot be translated: {RwQuoter.Brief(found, AliasTable.Empty)} is "
            + $"{RwQuoter.Brief(wanted, AliasTable.Empty)} only by E-SING, and Ix has no coercion {where}",
        "Pi <l : t>, Sigma <l : t> and #l |> t differ in Ix: write the same one in both places");

    private static Fault Raise(string code, SourceSpan span, string message, params ImmutableArray<Note> notes) =>
        new(Diagnostic.Error(code, span, message, notes));
}
