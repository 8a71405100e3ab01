namespace Rows.Testing;

/// <summary>
/// The choices that a generator made, nested as its calls were. A choice that is missing reads as 0, so a generator
/// makes a valid value of any tree, and a change to one subtree leaves the meaning of the others alone.
/// </summary>
internal sealed class ChoiceTree(ImmutableArray<int> picks, ImmutableArray<ChoiceTree> children)
{
    public static ChoiceTree Empty { get; } = new([], []);

    public ImmutableArray<int> Picks { get; } = picks;

    public ImmutableArray<ChoiceTree> Children { get; } = children;

    /// <summary>The sum of all choices. Each shrink lowers it, so shrinking ends.</summary>
    public long Weight { get; } = picks.Sum(pick => (long)pick) + children.Sum(child => child.Weight);

    /// <summary>Lighter trees: first those with a part cut out, then those with one choice lowered.</summary>
    public IEnumerable<ChoiceTree> Shrinks() =>
        Anywhere(tree => tree.Cuts()).Concat(Anywhere(tree => tree.Lowerings())).Where(tree => tree.Weight < Weight);

    private IEnumerable<ChoiceTree> Anywhere(Func<ChoiceTree, IEnumerable<ChoiceTree>> change) => Weight == 0
        ? []
        : change(this).Concat(Children.SelectMany((child, i) =>
            child.Anywhere(change).Select(changed => new ChoiceTree(Picks, Children.SetItem(i, changed)))));

    private IEnumerable<ChoiceTree> Cuts()
    {
        yield return Empty;
        foreach (var descendant in Descendants(levels: 4))
        {
            yield return descendant;
        }

        // A list is a count, with a child for each item.
        if (Picks is [> 0 and var count])
        {
            for (var i = 0; i < Children.Length; i++)
            {
                yield return new ChoiceTree([count - 1], Children.RemoveAt(i));
            }
        }
    }

    private IEnumerable<ChoiceTree> Descendants(int levels) => levels == 0
        ? []
        : Children.Concat(Children.SelectMany(child => child.Descendants(levels - 1))).Where(tree => tree.Weight > 0);

    private IEnumerable<ChoiceTree> Lowerings() => Picks.SelectMany((pick, i) => new[] { 0, 1, pick / 2, pick - 1 }
        .Distinct()
        .Where(lower => lower >= 0 && lower < pick)
        .Select(lower => new ChoiceTree(Picks.SetItem(i, lower), Children)));
}
