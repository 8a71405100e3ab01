namespace Rows.Bridge;

/// <summary>
/// Finds the place that a key stands for: by its very text, or else in either Unicode normal form, or else, where that
/// is allowed and tells one name from the others, in any letter case. The first of equal names counts.
/// </summary>
internal sealed class KeyIndex
{
    private readonly Dictionary<string, int> _places = [];
    private readonly Dictionary<string, int?> _caseless = new(StringComparer.OrdinalIgnoreCase);

    public KeyIndex(IEnumerable<(string Name, int Place)> names, bool ignoresCase, ICells? cells)
    {
        foreach (var (name, place) in names)
        {
            _places.TryAdd(name, place);
        }

        foreach (var (name, place) in _places.ToList())
        {
            var composed = NormalForms.Compose(name);
            _places.TryAdd(composed, place);

            // People type a table's header, so its case counts only where a column has the very name.
            if (ignoresCase || cells?.HasColumn(composed) is false)
            {
                _caseless[composed] = _caseless.GetValueOrDefault(composed, place) == place ? place : null;
            }
        }
    }

    public int? Find(string key) =>
        _places.TryGetValue(key, out var place) || _places.TryGetValue(key = NormalForms.Compose(key), out place)
            ? place
            : _caseless.GetValueOrDefault(key);
}
