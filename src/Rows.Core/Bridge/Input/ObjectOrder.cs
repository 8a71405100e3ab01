using System.Text;

namespace Rows.Bridge;

/// <summary>
/// Gives the objects at one place sort keys: texts that compare as their records would, had each an optional field for
/// every key in order of first appearance. A sort key is as long as its own object, however many keys the others have.
/// </summary>
internal sealed class ObjectOrder(JsonTree json)
{
    // It comes before every other character, so a text, a list or an object comes before one that extends it.
    private const char End = '\0';

    private readonly Dictionary<string, (int Rank, ObjectOrder Order)> _keys = [];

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
        List<(int Rank, ObjectOrder Order, int Value)> members = [];
        foreach (var name in json.Keys(node))
        {
            var label = NormalForms.Compose(json.Text(name));
            if (!_keys.TryGetValue(label, out var known))
            {
                _keys[label] = known = (_keys.Count, new ObjectOrder(json));
            }

            if (json.KindOf(name + 1) != JsonKind.Null)
            {
                members.Add((known.Rank, known.Order, name + 1));
            }
        }

        foreach (var (rank, order, value) in members.OrderBy(member => member.Rank))
        {
            var reversed = int.MaxValue - rank;
            order.Append(value, key.Append((char)(reversed >> 16)).Append((char)(reversed & char.MaxValue)));
        }
    }
}
