using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Changes one place in a tree of any calculus. A tree with no such place is left as it is.</summary>
internal static class Mutation
{
    /// <summary>Puts one subtree in the place of another.</summary>
    public static TTree Graft<TTree, TSort>(TTree tree, Choices choices)
        where TTree : Node
        where TSort : Node => Change<TTree, TSort>(
            tree, choices, old => choices.OneOf([.. Subtrees.Of<TSort>(tree).Where(part => part != old), old]));

    public static TTree Change<TTree, TSort>(
        TTree tree, Choices choices, Func<TSort, TSort> change, Func<TSort, bool>? applies = null)
        where TTree : Node
        where TSort : Node
    {
        var places = Subtrees.Of<TSort>(tree).Index().Where(place => applies?.Invoke(place.Item) ?? true).ToList();
        return places.Count > 0 && choices.OneOf(places) is var (index, old)
            ? Subtrees.Replace(tree, index, change(old))
            : tree;
    }
}
