namespace Rows.Syntax;

/// <summary>Text with optional line breaks, after Wadler's "A prettier printer".</summary>
internal abstract class Doc
{
    private const long Unbounded = long.MaxValue / 4;

    private Doc(long flatWidth) => FlatWidth = Math.Min(flatWidth, Unbounded);

    public static Doc Empty { get; } = new Text("");

    /// <summary>A space, or a line break if the enclosing group does not fit.</summary>
    public static Doc Line { get; } = new Break(" ", 1);

    /// <summary>Nothing, or a line break if the enclosing group does not fit.</summary>
    public static Doc SoftLine { get; } = new Break("", 0);

    /// <summary>The width with no break taken. Caching it lets layout decide each group in constant time.</summary>
    public long FlatWidth { get; }

    public static implicit operator Doc(string text) => new Text(text);

    public static Doc operator +(Doc left, Doc right) => new Pair(left, right);

    public static Doc Join(Doc separator, IEnumerable<Doc> items)
    {
        Doc? joined = null;
        foreach (var item in items)
        {
            joined = joined is null ? item : joined + separator + item;
        }

        return joined ?? Empty;
    }

    /// <summary>
    /// A whole document, of items on lines of their own. Each is made only when it is set, since the documents of a
    /// long program are together some fifty times the size of its text.
    /// </summary>
    public static Doc Lines(IEnumerable<Doc> items) => new Stacked(items);

    /// <summary>Items between brackets, with commas: on one line, or else one to a line.</summary>
    public static Doc List(string open, IEnumerable<Doc> items, string close) =>
        (open + (SoftLine + Join("," + Line, items)).Indent() + SoftLine + close).Group();

    /// <summary>Takes all of this document's own breaks, or none if it fits on the line.</summary>
    public Doc Group() => new Grouped(this);

    public Doc Indent() => new Indented(this);

    public Doc ParenthesizedIf(bool needed) => needed ? "(" + this + ")" : this;

    internal sealed class Text(string value) : Doc(value.Length)
    {
        public string Value { get; } = value;
    }

    internal sealed class Break(string flat, long width) : Doc(width)
    {
        public string Flat { get; } = flat;
    }

    internal sealed class Pair(Doc left, Doc right) : Doc(left.FlatWidth + right.FlatWidth)
    {
        public Doc Left { get; } = left;

        public Doc Right { get; } = right;
    }

    internal sealed class Grouped(Doc body) : Doc(body.FlatWidth)
    {
        public Doc Body { get; } = body;
    }

    internal sealed class Stacked(IEnumerable<Doc> items) : Doc(Unbounded)
    {
        public IEnumerable<Doc> Items { get; } = items;
    }

    internal sealed class Indented(Doc body) : Doc(body.FlatWidth)
    {
        public Doc Body { get; } = body;
    }
}
