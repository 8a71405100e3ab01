using System.Diagnostics.CodeAnalysis;

namespace Rows.Typing;

/// <summary>The built-in row theories. Each uses only what is public, as any other theory would.</summary>
public static class RowTheory
{
    /// <summary>Labels are distinct, and a commutative row may be reordered freely.</summary>
    public static IRowTheory Simple { get; } = new SimpleTheory();

    /// <summary>Labels may repeat, and the leftmost hides the others. Fields with one label keep their order.</summary>
    public static IRowTheory Scoped { get; } = new ScopedTheory();

    /// <summary>A literal row has one field at most, so a combination can come only from a given.</summary>
    public static IRowTheory Minimal { get; } = new MinimalTheory();

    /// <summary>Labels are distinct, and fields have no order, as in Elm and Roc.</summary>
    public static IRowTheory Unordered { get; } = new UnorderedTheory("unordered", Simple);

    /// <summary>
    /// Labels may repeat, and the leftmost hides the others. Only fields with one label have an order, as in Leijen's
    /// rows.
    /// </summary>
    public static IRowTheory UnorderedScoped { get; } = new UnorderedTheory("unordered-scoped", Scoped);

    internal static ImmutableArray<IRowTheory> BuiltIn { get; } = [Simple, Scoped, Minimal, Unordered, UnorderedScoped];

    [return: NotNullIfNotNull(nameof(name))]
    internal static IRowTheory? Named(string? name) =>
        name is null ? null : BuiltIn.Single(theory => theory.Name == name);
}
