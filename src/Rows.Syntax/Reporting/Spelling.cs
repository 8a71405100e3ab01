namespace Rows;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;

    /// <summary>A note that suggests the nearest candidate, or none if no candidate is near.</summary>
    public static ImmutableArray<Note> Suggest(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } near ? [$"did you mean '{near}'?"] : [];

    public static string? Nearest(string name, IEnumerable<string> candidates) => name.Length > LongestCompared
        ? null
        : candidates
            .Where(candidate => candidate != name && candidate.Length <= LongestCompared)
            .Select(candidate => (Name: candidate, Cost: Cost(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(found => found.Cost is not null)
            .OrderBy(found => found.Cost)
            .ThenBy(found => found.Name, StringComparer.Ordinal)
            .Select(found => found.Name)
            .FirstOrDefault();

    // A slip of the fingers ranks before a name that is only a part of the other.
    private static int? Cost(string a, string b)
    {
        var (shorter, longer) = a.Length <= b.Length ? (a, b) : (b, a);
        var allowed = longer.Length / 3;
        if (longer.Length - shorter.Length <= allowed && Distance(a, b) is var distance && distance <= allowed)
        {
            return distance;
        }

        var isPart = shorter.Length >= 3 && longer.Contains(shorter, StringComparison.Ordinal);
        return isPart ? LongestCompared + longer.Length - shorter.Length : null;
    }

    // Edit distance, with a swap of neighbours as one edit.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                        cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
