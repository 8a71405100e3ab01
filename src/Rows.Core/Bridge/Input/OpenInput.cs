using System.Collections;

namespace Rows.Bridge;

/// <summary>
/// An input that decided part of the type of <c>main</c>, and that values of the result may point into.
/// </summary>
internal sealed class OpenInput(JsonTree json, bool sortsRows)
{
    /// <summary>In the place of a node: an unread field that this object lacks.</summary>
    public const int Absent = -1;

    /// <summary>In the place of a node: the <c>{}</c> in a variant that is written as a string.</summary>
    public const int EmptyObject = -2;

    private readonly BitArray _kept = new(json.Count);

    public JsonTree Json => json;

    /// <summary>Whether the program's theory keeps the fields of a record in the order of their labels.</summary>
    public bool SortsRows => sortsRows;

    /// <summary>The sort key of each object that is compared as a whole.</summary>
    public Dictionary<int, string> SortKeys { get; } = [];

    /// <summary>
    /// Notes that the input decided the type of an object or a number, so that it is to be written as it came if it
    /// reaches the result unchanged.
    /// </summary>
    public void Keep(int node) => _kept[node] = true;

    public bool IsKept(int node) => _kept[node];
}
