namespace Rows.Bridge;

/// <summary>
/// Gives each key a number. The objects at one place mostly have the same keys in the same order, so a key that is
/// written as the last one at its position was is neither decoded nor looked up.
/// </summary>
internal sealed class KeyCache(JsonTree json, Func<string, int> number)
{
    private readonly List<(int Key, int Number)> _last = [];

    /// <summary>The number of a key. The keys of one object must be asked for in order, from position 0.</summary>
    public int NumberOf(int key, int position)
    {
        if (position == _last.Count)
        {
            _last.Add((key, number(json.Text(key))));
        }
        else if (!json.Written(key).SequenceEqual(json.Written(_last[position].Key)))
        {
            _last[position] = (key, number(json.Text(key)));
        }

        return _last[position].Number;
    }
}
