namespace Rows.Bridge;

/// <summary>The wording of the faults in reading and writing data. A path is as <c>$.pets[2].age</c>.</summary>
internal static class JsonErrors
{
    public static Diagnostic NotJson(SourceSpan span, string cause) =>
        Diagnostic.Error("ROW0810", span, $"this is not valid JSON: {cause}");

    public static Diagnostic Mismatch(SourceSpan span, string path, string type, string found, string? cause) =>
        Diagnostic.Error(
            "ROW0811", span, $"at {path}: expected {type}, but found {found}{(cause is null ? "" : $": {cause}")}");

    public static Diagnostic MissingKey(SourceSpan span, string path, string label, string? type, string? near) =>
        Diagnostic.Error(
            "ROW0812",
            span,
            $"at {path}: the field '{label}'{(type is null ? "" : $" of type {type}")} is missing",
            near is null ? [] : [$"the object has the key '{near}'"]);

    public static Diagnostic RepeatedKey(SourceSpan span, string path, string key) =>
        Diagnostic.Error("ROW0813", span, $"at {path}: the key '{key}' is given too often");

    public static Diagnostic UnknownCase(SourceSpan span, string path, string label, ImmutableArray<Note> near) =>
        Diagnostic.Error("ROW0814", span, $"at {path}: the variant has no case '{label}'", near);

    public static Diagnostic NotReadable(SourceSpan span, string path, string type) =>
        Diagnostic.Error("ROW0815", span, $"at {path}: a value of the type {type} cannot be read from JSON");

    public static Diagnostic TakesNoInput(string type) => Diagnostic.Error(
        "ROW0816",
        default,
        $"this is given an input, but its type is {type}",
        "an input is read at the argument's type of a function that has no forall");

    public static Diagnostic MisspeltKey(SourceSpan span, string path, string label, string near) => Diagnostic.Warning(
        "ROW0851",
        span,
        $"at {path}: the field '{label}' is missing and is taken as None, but there is a key '{near}'");

    public static Diagnostic UnknownKey(SourceSpan span, string path, string key) => Diagnostic.Error(
        "ROW0895", span, $"at {path}: the record has no field for the key '{key}', and the options forbid others");

    public static Diagnostic NotWritable(Type type, string cause) => Diagnostic.Error(
        "ROW0894", default, $"a value of the type {HostType.Show(type)} cannot be written as JSON: {cause}");

    public static Diagnostic AmbiguousKeys(Type one, Type other) => Diagnostic.Warning(
        "ROW0893",
        default,
        $"this record fits both {HostType.Show(one)} and {HostType.Show(other)}, whose keys differ, "
            + "so its labels are written");

    public static Diagnostic OrderedAsText(SourceSpan span, string cell) => Diagnostic.Warning(
        "ROW0892", span, $"this column holds numbers, but is compared as text because of {cell}");
}
