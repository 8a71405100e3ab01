namespace Rows.Syntax;

/// <summary>
/// What a scheme's constraints say of one row: some of its fields, and a tail for the rest. Shapes form a union-find
/// structure, whose roots are the rows of which no literal field is known.
/// </summary>
/// <param name="row">The row as the scheme writes it.</param>
/// <param name="isBound">Whether the row is a variable that the scheme binds, and so may be replaced.</param>
internal sealed class TailShape(RhoType row, bool isBound)
{
    private FieldTable _fields = FieldTable.Empty;
    private TailShape? _tail;
    private TailShape? _towardsRoot;

    public RhoType Row => row;

    /// <summary>Whether nothing is known of the row, and it may be replaced.</summary>
    public bool IsOpen => isBound && !IsExtended;

    public bool IsExtended => _tail is not null || Computed is not null;

    /// <summary>Whether the variable's name has passed to its tail.</summary>
    public bool HasLostName { get; private set; }

    /// <summary>
    /// A field with a computed label, and the rest. Such a label may equal any other, so the row stays a root.
    /// </summary>
    public (RhoFieldType Field, TailShape Tail)? Computed { get; set; }

    /// <summary>The root, found without gathering the fields on the way.</summary>
    public TailShape Root
    {
        get
        {
            var shape = this;
            while (shape._towardsRoot is { } next)
            {
                shape._towardsRoot = next._towardsRoot ?? next;
                shape = next;
            }

            return shape;
        }
    }

    /// <summary>How many labels the row had when its fields were last gathered.</summary>
    public int LabelsSeen => _fields.LabelCount;

    public void Extend(FieldTable fields, TailShape tail) => (_fields, _tail, _towardsRoot) = (fields, tail, tail);

    /// <summary>A new row for the rest of this one, which takes its name.</summary>
    public TailShape NewTail()
    {
        HasLostName = true;
        return new TailShape(row, isBound: true);
    }

    /// <summary>All the literal fields that are known, and the root that stands for the rest.</summary>
    public (FieldTable Fields, TailShape Root) Resolve()
    {
        Stack<TailShape> path = [];
        var root = this;
        for (; root._tail is not null; root = root._tail)
        {
            path.Push(root);
        }

        var fields = FieldTable.Empty;
        foreach (var shape in path)
        {
            shape.Extend(fields = shape._fields.Before(fields), root);
        }

        return (fields, root);
    }
}
