namespace Rows.Target.FwEvaluation;

/// <summary>
/// A long text that is two others end to end. It is copied into one string when it is first read, so that a chain of
/// appends costs its length and not the square of it.
/// </summary>
internal sealed class Rope : HeapValue
{
    /// <summary>A shorter text is cheaper to copy.</summary>
    public const int Shortest = 256;

    public const int Bytes = 48;

    // Threads may share a rope. The text is set before the sides are let go, so one of the two is always there.
    private volatile string? _text;
    private volatile Rope? _left;
    private volatile Rope? _right;

    private Rope(Rope left, Rope right) => (_left, _right, Length) = (left, right, left.Length + right.Length);

    private Rope(string text) => (_text, Length) = (text, text.Length);

    public int Length { get; }

    public bool IsCopied => _text is not null;

    public string Text
    {
        get
        {
            if (_text is null)
            {
                _text = string.Create(Length, this, Fill);
                (_left, _right) = (null, null);
            }

            return _text;
        }
    }

    /// <summary>Neither side may be empty, so that no rope has more leaves than characters.</summary>
    public static Rope Join(Value left, Value right, Budget budget)
    {
        var rope = Join(left.Reference!, right.Reference!);
        budget.Made(rope, Bytes * (1 + (left.Reference is Rope ? 0 : 1) + (right.Reference is Rope ? 0 : 1)));
        return rope;
    }

    /// <summary>Joins two texts, each a string or a rope, and neither empty.</summary>
    public static Rope Join(object left, object right) => new(Side(left), Side(right));

    private static Rope Side(object text) => text as Rope ?? new Rope((string)text);

    private static void Fill(Span<char> room, Rope whole)
    {
        Stack<Rope> waiting = new([whole]);
        while (waiting.TryPop(out var rope))
        {
            if ((rope._left, rope._right) is ({ } left, { } right))
            {
                waiting.Push(right);
                waiting.Push(left);
            }
            else
            {
                rope._text!.CopyTo(room);
                room = room[rope.Length..];
            }
        }
    }
}
