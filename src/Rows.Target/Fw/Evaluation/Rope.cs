namespace Rows.Target.FwEvaluation;

/// <summary>
/// A long text that is two others end to end. It is copied into one string when it is first read, so that a chain of
/// appends costs its length and not the square of it.
/// </summary>
internal sealed class Rope : HeapValue
{
    /// <summary>A shorter text is cheaper to copy.</summary>
    public const int Shortest = 256;

    private const int Bytes = 48;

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
        Rope Side(Value text) => text.Reference as Rope ?? Made(new Rope(text.AsText), budget);
        return Made(new Rope(Side(left), Side(right)), budget);
    }

    private static Rope Made(Rope rope, Budget budget)
    {
        budget.Made(rope, Bytes);
        return rope;
    }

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
