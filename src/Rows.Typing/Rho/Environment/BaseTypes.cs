namespace Rows.Typing;

/// <summary>The types that literals have. The target has each under the same name.</summary>
internal static class BaseTypes
{
    public static Ty.Con Int { get; } = new("Int", Kind.Star);

    public static Ty.Con Float { get; } = new("Float", Kind.Star);

    public static Ty.Con Bool { get; } = new("Bool", Kind.Star);

    public static Ty.Con String { get; } = new("String", Kind.Star);

    public static Ty.Con List { get; } = new("List", new Kind.Arrow(Kind.Star, Kind.Star)) { IsCovariant = true };

    public static Ty.Con Option { get; } = new("Option", new Kind.Arrow(Kind.Star, Kind.Star)) { IsCovariant = true };

    public static ImmutableArray<Ty.Con> All { get; } = [Int, Float, Bool, String, List, Option];
}
