using Rows.Syntax;

namespace Rows.Testing.Tests;

internal static class Forms
{
    /// <summary>The names of the public forms of a sort that occur in none of the trees.</summary>
    public static string[] Missing<TSort>(IEnumerable<Node> trees)
        where TSort : Node =>
    [
        .. typeof(TSort).GetNestedTypes()
            .Where(form => form.IsSubclassOf(typeof(TSort)) && !form.IsAbstract)
            .Except(trees.SelectMany(Subtrees.Of<TSort>).Select(node => node.GetType()))
            .Select(form => form.Name),
    ];
}
