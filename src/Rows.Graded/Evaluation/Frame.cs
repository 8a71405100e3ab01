namespace Rows.Graded;

/// <summary>An environment. It grows in constant time, and skew-binary jumps index it in logarithmic time.</summary>
internal sealed class Frame
{
    private readonly Thunk _value;
    private readonly Frame _parent;
    private readonly Frame _jump;
    private readonly int _depth;

    public Frame(Thunk value, Frame? parent)
    {
        (_value, _parent, _jump) = (value, parent ?? this, parent ?? this);
        if (parent is not null)
        {
            _depth = parent._depth + 1;
            var (near, far) = (parent._jump, parent._jump._jump);
            _jump = parent._depth - near._depth == near._depth - far._depth ? far : parent;
        }
    }

    public Thunk this[int index]
    {
        get
        {
            var (frame, depth) = (this, _depth - index);
            while (frame._depth > depth)
            {
                frame = frame._jump._depth >= depth ? frame._jump : frame._parent;
            }

            return frame._value;
        }
    }
}
