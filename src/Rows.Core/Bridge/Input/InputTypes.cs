using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>
/// A module with a newtype for each <see cref="InputRole"/>. It is imported after the program's own declarations, so
/// the program can neither make nor open their values.
/// </summary>
internal static class InputTypes
{
    public const string Module = "Input'";

    // A number is a list of its sort key and its digits.
    public const string Source = """
        newtype Json' = Int
        newtype Unread' = Int
        newtype Number' = List String
        instance Eq Number' { eq = \x y. index (unNumber' x) 0 == index (unNumber' y) 0 }
        instance Ord Number' { compare = \x y. compare (index (unNumber' x) 0) (index (unNumber' y) 0) }
        instance Show Number' { show = \x. index (unNumber' x) 1 }
        """;

    public static RhoType TypeOf(InputRole role) => RhoBuilder.Con($"{role}'");

    public static InputRole? RoleOf(string name) => name switch
    {
        "Json'" => InputRole.Json,
        "Unread'" => InputRole.Unread,
        "Number'" => InputRole.Number,
        _ => null,
    };

    /// <summary>Whether <c>Number'</c> has an instance of a class.</summary>
    public static bool NumberHas(string className) => className is "Eq" or "Ord" or "Show";

    public static Value? NumberOf(string digits, Budget budget) =>
        JsonNumbers.SortKey(digits) is { } key ? Value.List([Value.Of(key), Value.Of(digits)], budget) : null;

    public static string DigitsOf(Value number) => number.Tail.Head.AsText;
}
