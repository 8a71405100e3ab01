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

    public static Diagnostic CannotBuild(HostShape shape, string? field) => Error(
        "ROW0802",
        $"a program cannot build the type {HostType.Show(shape.Type)}" + field switch
        {
            null => "",
            Building.Unlisted => ", since it has fields that reflection does not list",
            _ => $", since its field '{field}' would be lost",
        },
        shape is HostShape.List
            ? "use an array or a List<T>"
            : "it must keep its data in properties, each with a public 'init' or 'set' or a constructor's parameter",
        "an object that a program only passes on comes back as itself");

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

    public static Diagnostic Evaluated(string reason) => Diagnostic.Warning(
        "ROW0852", default, $"this delegate runs on the evaluator, which is far slower, because {reason}");

    public static Diagnostic NeverMatches(Type type, string label, string chosen) => Diagnostic.Warning(
        "ROW0853",
        default,
        $"'{label}' and '{chosen}' are one value of {HostType.Show(type)}, which comes in as '{chosen}'");

    private static Diagnostic Error(string code, string message, params ImmutableArray<Note> notes) =>
        Diagnostic.Error(code, default, message, notes);
}
