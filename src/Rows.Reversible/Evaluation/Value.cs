namespace Rows.Reversible;

internal enum Form : byte
{
    Unit,
    Left,
    Right,

    /// <summary>Both <c>v, w</c> and <c>v =&gt; w</c>.</summary>
    Pair,

    /// <summary>An open place in a <see cref="Template"/>.</summary>
    Hole,

    /// <summary>An open place in a running search.</summary>
    Unknown,
}

/// <summary>A value, perhaps with open places. It has no <c>fold</c>s: its type says where they go.</summary>
internal class Value(Form form, Value? first = null, Value? second = null)
{
    public static Value Unit { get; } = new(Form.Unit) { IsGround = true };

    public Form Form { get; } = form;

    public Value? First { get; } = first;

    public Value? Second { get; } = second;

    /// <summary>
    /// Whether it is interned and has no open place, so that it equals only itself among such values.
    /// </summary>
    public bool IsGround { get; init; }

    /// <summary>The nodes of an interned value, shared ones counted at each use. It saturates.</summary>
    public int Size { get; init; } = 1;

    /// <summary>The value itself or, for an unknown, what it has been bound to.</summary>
    public Value Current
    {
        get
        {
            var value = this;
            while (value is Unknown { Binding: { } binding })
            {
                value = binding;
            }

            return value;
        }
    }

    public static Value Pair(Value first, Value second) => new(Form.Pair, first, second);

    internal sealed class Hole(int index) : Value(Form.Hole)
    {
        public int Index { get; } = index;
    }

    internal sealed class Unknown() : Value(Form.Unknown)
    {
        public Value? Binding { get; set; }
    }
}
