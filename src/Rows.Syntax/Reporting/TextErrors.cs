using System.Text;
using Rows.Syntax;
using static System.FormattableString;

namespace Rows;

/// <summary>The wording of the faults that every calculus shares: files, limits, syntax and JSON.</summary>
internal static class TextErrors
{
    public const string LimitCode = "ROW0001";

    public static Diagnostic LimitPassed(SourceSpan span, string name, long value) =>
        Diagnostic.Error(LimitCode, span, Invariant($"the limit {name} = {value} was passed"));

    public static Diagnostic NoThread() => Diagnostic.Error(
        LimitCode,
        default,
        "the limit of the stack was passed before Nesting or CallDepth, and no thread can be made to go on in");

    public static Diagnostic NoStackForHost() => Diagnostic.Error(
        LimitCode,
        default,
        "the limit of the calling thread's stack was passed before CallDepth, by calls through the host's code");

    public static Diagnostic LegacyEncoding(SourceSpan span, byte found) => Diagnostic.Error(
        "ROW0002",
        span,
        Invariant($"the byte 0x{found:X2} is not UTF-8: this file's encoding looks like a legacy code page"),
        "save the file as UTF-8");

    public static Diagnostic BrokenEncoding(SourceSpan span, Encoding encoding) => Diagnostic.Error(
        "ROW0002", span, $"this file starts as {encoding.WebName}, but is not valid in that encoding");

    public static Diagnostic NoSuchDefinition(SourceSpan span, string name, IEnumerable<string> defined) =>
        Diagnostic.Error("ROW0003", span, $"this program does not define '{name}'", Spelling.Suggest(name, defined));

    public static Diagnostic NestedNone() => Diagnostic.Warning(
        "ROW0898", default, "'Some None' is written as null, which JSON cannot tell from 'None'");

    public static Diagnostic RepeatedLabel(string label) => Diagnostic.Warning(
        "ROW0897", default, $"the label '{label}' is repeated, and a reader of this JSON may keep or mean only one");

    public static Diagnostic BrokenKey(string label) => Diagnostic.Error(
        "ROW0896", default, $"the label {Literals.Quote(label)} holds half a surrogate pair, and cannot be a key");

    public static Diagnostic BadToken(SourceSpan span, string problem) => Diagnostic.Error("ROW0101", span, problem);

    public static Diagnostic Expected(SourceSpan span, string wanted, string found) =>
        Diagnostic.Error("ROW0102", span, $"expected {wanted}, but found {found}");

    public static Diagnostic ChainedOperator(SourceSpan span, string first, string second) =>
        Diagnostic.Error("ROW0103", span, $"'{second}' cannot follow '{first}' without brackets");
}
