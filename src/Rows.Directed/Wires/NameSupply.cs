using System.Globalization;

namespace Rows.Directed;

/// <summary>
/// Makes fresh names. It never tries a number twice, so many namesakes cost no more than as many strangers.
/// </summary>
internal sealed class NameSupply(Budget budget)
{
    // A long name is charged by its length, as a step copies it.
    private const int CharactersInAStep = 32;

    private int _suffix;

    /// <summary>The name itself if it is free, and otherwise the name with a number after it.</summary>
    public string Fresh(string name, Func<string, bool> taken) =>
        First(name, taken, _ => name + (++_suffix).ToString(CultureInfo.InvariantCulture));

    /// <summary>The first of <c>x'</c>, <c>x''</c>, … that is free.</summary>
    public string Primed(string name, Func<string, bool> taken) => First(name + "'", taken, last => last + "'");

    private string First(string candidate, Func<string, bool> taken, Func<string, string> next)
    {
        for (; taken(candidate); candidate = next(candidate))
        {
            budget.SolverStep(1 + (candidate.Length / CharactersInAStep));
        }

        return candidate;
    }
}
