using System.Collections;

namespace Rows.Typing;

/// <summary>The keys of a row's labels, in order, with lookup in constant time.</summary>
public sealed class RowKeys : IReadOnlyList<string>
{
    // Scanning a short row is faster than building its index.
    private const int LongestScanned = 8;

    private readonly string[] _keys;
    private Dictionary<string, List<int>>? _places;

    /// <summary>Makes a row of keys, as a test of a theory needs.</summary>
    public RowKeys(params IEnumerable<string> keys)
    {
        Guard.IsNotNull(keys);
        _keys = [.. keys];
        Guard.IsFalse(Array.IndexOf(_keys, null) >= 0, nameof(keys), "A key is null.");
    }

    /// <summary>The number of fields.</summary>
    public int Count => _keys.Length;

    private Dictionary<string, List<int>> Places => _places ??= BuildIndex();

    /// <summary>The key at a place.</summary>
    public string this[int index] => _keys[index];

    /// <summary>How many fields have this key.</summary>
    public int CountOf(string key) =>
        Count <= LongestScanned ? _keys.AsSpan().Count(key) : Places.GetValueOrDefault(key)?.Count ?? 0;

    /// <summary>The place of a field with this key, or -1.</summary>
    /// <param name="key">The key.</param>
    /// <param name="occurrence">Which of the fields with this key, counted from 0 and from the left.</param>
    public int IndexOf(string key, int occurrence = 0)
    {
        if (Count > LongestScanned)
        {
            return Places.TryGetValue(key, out var places) && (uint)occurrence < places.Count ? places[occurrence] : -1;
        }

        for (var i = 0; i < _keys.Length; i++)
        {
            if (_keys[i] == key && occurrence-- == 0)
            {
                return i;
            }
        }

        return -1;
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => _keys.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public override string ToString() => $"<{string.Join(", ", _keys)}>";

    internal bool SameAs(RowKeys other) => this == other || _keys.AsSpan().SequenceEqual(other._keys);

    private Dictionary<string, List<int>> BuildIndex()
    {
        var places = new Dictionary<string, List<int>>(_keys.Length);
        for (var i = 0; i < _keys.Length; i++)
        {
            if (!places.TryAdd(_keys[i], [i]))
            {
                places[_keys[i]].Add(i);
            }
        }

        return places;
    }
}
