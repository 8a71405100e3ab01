namespace Rows.Typing;

/// <summary>Arithmetic on index maps.</summary>
internal static class IndexMaps
{
    /// <summary>Whether the map keeps the order of its fields, and so holds without commutativity.</summary>
    public static bool IsIncreasing(ImmutableArray<int> map)
    {
        for (var i = 1; i < map.Length; i++)
        {
            if (map[i - 1] >= map[i])
            {
                return false;
            }
        }

        return true;
    }

    public static ImmutableArray<int> Range(int start, int count) => [.. Enumerable.Range(start, count)];

    public static ImmutableArray<int> Invert(ImmutableArray<int> permutation)
    {
        var inverse = new int[permutation.Length];
        for (var i = 0; i < permutation.Length; i++)
        {
            inverse[permutation[i]] = i;
        }

        return [.. inverse];
    }
}
