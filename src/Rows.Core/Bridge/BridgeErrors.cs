namespace Rows.Bridge;

/// <summary>
/// The wording of the faults of the bridge. A path names a part of a value, as <c>Pet.Tags[2]</c> does.
/// </summary>
internal static class BridgeErrors
{
    public static Diagnostic CannotCross(Type type) => Error(
        "ROW0801", $"a value of the type {HostType.Show(type)} cannot be passed to or from a program");

    public static Diagnostic NotADelegate(Type type) => Error(
        "ROW0801",
        $"the type {HostType.Show(type)} is not a function that a program can stand for",
        "use a type such as Func<Pet, string>");

    public static Diagnostic EverLarger(Type type) => Error(
        "ROW0801",
        $"the type {HostType.NameOf(type)} holds ever larger instances of itself",
        "register it as an opaque type");

    public static Diagnostic RepeatedCase(Type type, string label) =>
        Error("ROW0801", $"the type {HostType.Show(type)} has two subclasses called '{label}'");

    public static Diagnostic CannotBuild(HostShape shape) => Error(
        "ROW0802",
        $"a program cannot build the type {HostType.Show(shape.Type)}",
        shape is HostShape.List
            ? "use an array or a List<T>"
            : "it must keep its data in properties, each with a public 'init' or 'set' or a constructor's parameter");

    public static Diagnostic Null(string path) =>
        Error("ROW0803", $"{path} is null, but its type is not nullable", "declare it with '?' to make it an Option");

    public static Diagnostic OutOfRange(string path, string number, Type type) =>
        Error("ROW0804", $"{path} is {number}, which is out of the range of {HostType.Show(type)}");

    public static Diagnostic NoCase(string path, string found, Type type) =>
        Error("ROW0805", $"{path} is {found}, which is not a case of {HostType.Show(type)}");

    public static Diagnostic Cyclic(string path) => Error(
        "ROW0806",
        $"{path} leads back to an object that holds it",
        "a value cannot be cyclic; register the class as an opaque type to pass its objects on");

    public static Diagnostic AlreadySeen(Type type) => Error(
        "ROW0807",
        $"the type {HostType.Show(type)} cannot be made opaque, since programs already see it as data",
        "register an opaque type before anything that mentions it");

    public static Diagnostic NotJson(SourceSpan span) => Diagnostic.Error("ROW0810", span, "this is not valid JSON");

    public static Diagnostic JsonMismatch(SourceSpan span, string path, string type, string found) =>
        Diagnostic.Error("ROW0811", span, $"at {path}: expected {type}, but found {found}");

    public static Diagnostic MissingKey(SourceSpan span, string path, string label, string type, string? near) =>
        Diagnostic.Error(
            "ROW0812",
            span,
            $"at {path}: the field '{label}' of type {type} is missing",
            near is null ? [] : [$"the object has the key '{near}'"]);

    public static Diagnostic RepeatedKey(SourceSpan span, string path, string key) =>
        Diagnostic.Error("ROW0813", span, $"at {path}: the key '{key}' is given too often");

    public static Diagnostic UnknownCase(SourceSpan span, string path, string label, ImmutableArray<Note> near) =>
        Diagnostic.Error("ROW0814", span, $"at {path}: the variant has no case '{label}'", near);

    public static Diagnostic NotReadable(SourceSpan span, string path, string type) =>
        Diagnostic.Error("ROW0815", span, $"at {path}: a value of the type {type} cannot be read from JSON");

    public static Diagnostic TakesNoInput(string type) => Error(
        "ROW0816",
        $"this is given an input, but its type is {type}",
        "an input is read at the argument's type of a function that has no forall");

    public static Diagnostic MisspeltKey(SourceSpan span, string path, string label, string near) => Diagnostic.Warning(
        "ROW0851",
        span,
        $"at {path}: the field '{label}' is missing and is taken as None, but there is a key '{near}'");

    private static Diagnostic Error(string code, string message, params ImmutableArray<Note> notes) =>
        Diagnostic.Error(code, default, message, notes);
}
