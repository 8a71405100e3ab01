using System.Globalization;
using System.Text;

namespace Rows.Bridge;

/// <summary>
/// JSON as its UTF-8 text and an index of its tokens. A node is the number of a token: the items of an array follow it,
/// and so do the keys of an object, each with its value next. Node 0 is an array of all the values in the text.
/// <see cref="System.Text.Json.JsonDocument"/> keeps no places, and takes quadratic time on deep text.
/// </summary>
internal sealed class JsonTree(JsonSource source, JsonTokens tokens, JsonLayout layout, ICells? cells)
{
    private readonly byte[] _bytes = source.Utf8.Array!;
    private readonly int _origin = source.Utf8.Offset;

    /// <summary>The cells that the JSON was made from, if it was made from a table.</summary>
    public ICells? Cells => cells;

    /// <summary>The number of nodes.</summary>
    public int Count => tokens.Count;

    /// <summary>The value of the whole text. One object is a list of one if a list is wanted and that may be.</summary>
    public int Root(bool isListWanted) => layout == JsonLayout.Lines || After(1) < Count
        || (layout == JsonLayout.Unknown && isListWanted && KindOf(1) == JsonKind.Object) ? 0 : 1;

    public JsonKind KindOf(int node) => node == 0 ? JsonKind.Array : _bytes[_origin + tokens[node].Start] switch
    {
        (byte)'{' => JsonKind.Object,
        (byte)'[' => JsonKind.Array,
        (byte)'"' => JsonKind.String,
        (byte)'n' => JsonKind.Null,
        (byte)'t' or (byte)'f' => JsonKind.Bool,
        _ => JsonKind.Number,
    };

    /// <summary>The first node that is not this one or within it.</summary>
    public int After(int node) => tokens[node].End is < 0 and var end ? ~end : node + 1;

    /// <summary>The items of an array.</summary>
    public Children Items(int node) => new(this, node, width: 0);

    /// <summary>The keys of an object. The node after each is its value.</summary>
    public Children Keys(int node) => new(this, node, width: 1);

    /// <summary>The one key of an object that has one, as a variant does.</summary>
    public int? OnlyKey(int node) =>
        KindOf(node) == JsonKind.Object && After(node) > node + 1 && After(node + 2) == After(node) ? node + 1 : null;

    /// <summary>A key, or a value that is no array or object, as it is written.</summary>
    public ReadOnlySpan<byte> Written(int node)
    {
        var (start, end) = tokens[node];
        return _bytes.AsSpan(_origin + start, end - start);
    }

    /// <summary>The content of a string or a key, and any other value as it is written.</summary>
    public string Text(int node) => Written(node) switch
    {
        [(byte)'"', .. var content, _] => content.Contains((byte)'\\')
            ? Unescape(Encoding.UTF8.GetString(content))
            : Encoding.UTF8.GetString(content),
        var other => Encoding.UTF8.GetString(other),
    };

    /// <summary>The place of a node's first token.</summary>
    public SourceSpan SpanOf(int node) => cells?.SpanOf(node)
        ?? source.Span(tokens[node].Start, tokens[node].End < 0 ? 1 : Written(node).Length);

    /// <summary>The path from a root to a node, such as <c>$.pets[2]</c>. Only a message needs it.</summary>
    public string PathOf(int node, int root)
    {
        List<(string? Label, int Index)> steps = [];
        while (root < node)
        {
            var (width, child, index) = (KindOf(root) == JsonKind.Object ? 1 : 0, root + 1, 0);
            for (; After(child + width) <= node; index++)
            {
                child = After(child + width);
            }

            steps.Add((width == 0 ? null : Text(child), index));
            root = child + width;
        }

        return ValuePath.Write("$", steps);
    }

    // .NET's own reader throws at an escape for half a surrogate pair, which JSON allows and a String can hold.
    private static string Unescape(ReadOnlySpan<char> content)
    {
        var text = new StringBuilder(content.Length);
        while (content.IndexOf('\\') is >= 0 and var escape)
        {
            text.Append(content[..escape]).Append(content[escape + 1] switch
            {
                'b' => '\b',
                'f' => '\f',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                'u' => (char)int.Parse(
                    content.Slice(escape + 2, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture),
                var itself => itself,
            });
            content = content[(escape + (content[escape + 1] == 'u' ? 6 : 2))..];
        }

        return text.Append(content).ToString();
    }

    /// <summary>The nodes directly within one, for <c>foreach</c>.</summary>
    internal struct Children(JsonTree json, int parent, int width)
    {
        private readonly int _end = json.After(parent);
        private int _next = parent + 1;

        public int Current { get; private set; }

        public readonly Children GetEnumerator() => this;

        public bool MoveNext()
        {
            if ((Current = _next) == _end)
            {
                return false;
            }

            _next = json.After(_next + width);
            return true;
        }
    }
}
