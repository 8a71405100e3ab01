using Rows.Syntax;

namespace Rows.Typing;

/// <summary>Prints a tree on one short line, for a message or a judgement.</summary>
internal static class Abbreviation
{
    private const int Longest = 100;
    private const int Deepest = 6;
    private const int Widest = 200;

    public static string Of(Node tree)
    {
        var text = (tree.Summary.Size <= Longest ? tree : Prune(tree, Deepest)).Print(PrintOptions.OneLine);
        return text.Length <= Longest
            ? text
            : text[..(char.IsLowSurrogate(text[Longest]) ? Longest - 1 : Longest)] + "…";
    }

    // Printing a whole subtree at each of its ancestors would be quadratic, so what cannot show is cut off first.
    private static Node Prune(Node tree, int depth)
    {
        if (tree.Summary.Depth == 1)
        {
            return tree;
        }

        var parts = Visitor.PartsOf(tree);
        return (depth <= 0 || parts.Count > Widest) && Ellipsis(tree) is { } ellipsis
            ? ellipsis
            : Visitor.Rebuild(
                tree,
                parts.ConvertAll(
                    part => part.Child is { } child ? part with { Child = Prune(child, depth - 1) } : part));
    }

    private static Node? Ellipsis(Node tree) => tree switch
    {
        RhoTerm => new RhoTerm.Var("…"),
        RhoType => new RhoType.Con("…"),
        RhoKind => new RhoKind.Star(),
        RwTerm => new RwTerm.Var("…"),
        RwType => new RwType.Con("…"),
        RwKind => new RwKind.Star(),
        _ => null,
    };
}
