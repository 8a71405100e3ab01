using System.Text;

namespace Rows.Bridge;

/// <summary>
/// Gives the objects at one place sort keys: texts that compare as their records would, had each an optional field for
/// every key. A sort key is as long as its own object, however many keys the others have.
/// </summary>
/// <param name="json">The input.</param>
/// <param name="byLabel">Whether the fields are in the order of their labels, and not of first appearance.</param>
internal sealed class ObjectOrder(JsonTree json, bool byLabel)
{
    // It comes before every other character, so a text, a list or an object comes before one that extends it.
    private const char End = '\0';

    private readonly Dictionary<string, (string Mark, ObjectOrder Order)> _keys = [];

    public string KeyOf(int node)
    {
        var key = new StringBuilder();
        Append(node, key);
        return key.ToString();
    }

    private void Append(int node, StringBuilder key)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Append, node, key);
            return;
        }

        var kind = json.KindOf(node);
        key.Append((char)('1' + kind));
        switch (kind)
        {
            case JsonKind.Array:
                foreach (var item in json.Items(node))
                {
                    Append(item, key);
                }

                break;
            case JsonKind.Object:
                AppendMembers(node, key);
                break;
            case JsonKind.Number:
                key.Append(JsonNumbers.SortKey(json.Text(node)) ?? json.Text(node));
                break;
            default:
                // A NUL of the text's own is told from its end by what follows.
                key.Append(json.Text(node).Replace("\0", "\0\u0001", StringComparison.Ordinal)).Append(End);
                break;
        }

        key.Append(End);
    }

    // None comes before Some, so of two objects the one that has the earlier key is the greater.
    private void AppendMembers(int node, StringBuilder key)
    {
        List<(string Mark, ObjectOrder Order, int Value)> members = [];
        foreach (var name in json.Keys(node))
        {
            var label = NormalForms.Compose(json.Text(name));
            if (!_keys.TryGetValue(label, out var known))
            {
                _keys[label] = known = (byLabel ? MarkOf(label) : MarkOf(_keys.Count), new(json, byLabel));
            }

            if (json.KindOf(name + 1) != JsonKind.Null)
            {
                members.Add((known.Mark, known.Order, name + 1));
            }
        }

        foreach (var (mark, order, value) in members.OrderByDescending(member => member.Mark, StringComparer.Ordinal))
        {
            order.Append(value, key.Append(mark));
        }
    }

    private static string MarkOf(int rank) =>
        new([(char)((int.MaxValue - rank) >> 16), (char)((int.MaxValue - rank) & char.MaxValue)]);

    // Each character is complemented, in two halves that lie between End and the character that closes the mark.
    private static string MarkOf(string label) =>
        new([.. label.SelectMany(unit => (char[])[(char)(256 - (unit >> 8)), (char)(256 - (unit & 255))]), (char)257]);
}
