using System.Globalization;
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

    // A number is a list of its sort key and its digits, and an object of its sort key and its node.
    public const string Source = """
        newtype Json' = Int
        newtype Unread' = Int
        newtype Number' = List String
        instance Eq Number' { eq = \x y. index (unNumber' x) 0 == index (unNumber' y) 0 }
        instance Ord Number' { compare = \x y. compare (index (unNumber' x) 0) (index (unNumber' y) 0) }
        instance Show Number' { show = \x. index (unNumber' x) 1 }
        newtype Object' = List String
        instance Eq Object' { eq = \x y. index (unObject' x) 0 == index (unObject' y) 0 }
        instance Ord Object' { compare = \x y. compare (index (unObject' x) 0) (index (unObject' y) 0) }
        """;

    public static RhoType TypeOf(InputRole role) => RhoBuilder.Con($"{role}'");

    public static InputRole? RoleOf(string name) => name switch
    {
        "Json'" => InputRole.Json,
        "Unread'" => InputRole.Unread,
        "Number'" => InputRole.Number,
        "Object'" => InputRole.Object,
        _ => null,
    };

    /// <summary>Whether <c>Number'</c> or <c>Object'</c> can do all that a program demands.</summary>
    public static bool Serves(InputRole role, Demand demand) => !demand.IsMatched
        && demand.Classes.All(name => name is "Eq" or "Ord" || (name == "Show" && role == InputRole.Number));

    public static Value? NumberOf(string digits, Budget budget) =>
        JsonNumbers.SortKey(digits) is { } key ? Value.List([Value.Of(key), Value.Of(digits)], budget) : null;

    public static string DigitsOf(Value number) => number.Tail.Head.AsText;

    public static Value ObjectOf(string sortKey, int node, Budget budget) =>
        Value.List([Value.Of(sortKey), Value.Of(Literals.Integer(node))], budget);

    /// <summary>The node of a value that is no <c>Number'</c>, or what <see cref="OpenInput"/> has for none.</summary>
    public static int NodeOf(Value value, InputRole role) =>
        role == InputRole.Object ? int.Parse(value.Tail.Head.AsText, CultureInfo.InvariantCulture) : (int)value.AsInt;
}
