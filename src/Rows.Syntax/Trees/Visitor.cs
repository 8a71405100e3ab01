namespace Rows.Syntax;

/// <summary>
/// What <see cref="Node.Map"/> talks to. It takes a node apart, or puts one together from changed parts.
/// </summary>
internal sealed class Visitor
{
    private readonly List<Part> _parts;
    private readonly bool _rebuilding;
    private int _next;

    private Visitor(List<Part> parts, bool rebuilding, bool mindsScope)
    {
        _parts = parts;
        _rebuilding = rebuilding;
        MindsScope = mindsScope;
    }

    /// <summary>
    /// Whether the walk cares where names are bound. If not, every node is a child, and none is inlined.
    /// </summary>
    public bool MindsScope { get; }

    public static List<Part> PartsOf(Node node, bool mindsScope = true)
    {
        var visitor = new Visitor([], rebuilding: false, mindsScope);
        node.Map(visitor);
        return visitor._parts;
    }

    /// <summary>A stack of parts, so that one list serves a walk over a whole tree. It does not mind scope.</summary>
    public static Visitor Unscoped() => new([], rebuilding: false, mindsScope: false);

    public static Node Rebuild(Node node, List<Part> parts, bool mindsScope = true) =>
        node.Map(new Visitor(parts, rebuilding: true, mindsScope)) with { Span = node.Span };

    /// <summary>Pushes the parts of a node, and counts them.</summary>
    public int Push(Node node)
    {
        var before = _parts.Count;
        node.Map(this);
        return _parts.Count - before;
    }

    public Part Pop()
    {
        var part = _parts[^1];
        _parts.RemoveAt(_parts.Count - 1);
        return part;
    }

    public T Child<T>(T node)
        where T : Node => (T)Pass(new Part(PartKind.Child, Present(node))).Child!;

    public T? Optional<T>(T? node)
        where T : Node => Data(node is not null) ? Child(node!) : null;

    public ImmutableArray<T> Children<T>(ImmutableArray<T> nodes)
        where T : Node => Each(nodes, Child);

    /// <summary>
    /// Visits a node as part of its parent, so that its binders stay in scope in the parent's later parts.
    /// </summary>
    public T Inline<T>(T node)
        where T : Node
    {
        if (!MindsScope)
        {
            return Child(node);
        }

        Data(Present(node).GetType().Name);
        var mapped = node.Map(this);
        return _rebuilding ? (T)(mapped with { Span = node.Span }) : node;
    }

    public T? InlineOptional<T>(T? node)
        where T : Node => Data(node is not null) ? Inline(node!) : null;

    public ImmutableArray<T> Each<T>(ImmutableArray<T> items, Func<T, T> visit)
    {
        if (items.IsDefault)
        {
            ThrowHelper.ThrowArgumentException("tree", "A node of this tree holds a default array.");
        }

        Data(items.Length);
        return ImmutableArray.CreateRange(items, visit);
    }

    /// <summary>
    /// An occurrence of a variable. A node with no other part is that variable, and can be substituted for.
    /// </summary>
    public string Use(Namespace space, string name) =>
        Pass(new Part(PartKind.Use, null, Present(name), (long)space)).Text!;

    /// <summary>A binder, in scope until <see cref="Close"/> or the end of the node.</summary>
    public string Bind(Namespace space, string name) =>
        Pass(new Part(PartKind.Bind, null, Present(name), (long)space)).Text!;

    /// <summary>A binder whose name also matters to α-equivalence, as that of a top-level definition does.</summary>
    public string Declare(Namespace space, string name) => Bind(space, Data(name));

    public Visitor Close()
    {
        Pass(new Part(PartKind.Close));
        return this;
    }

    public string Data(string text)
    {
        Pass(new Part(PartKind.Data, null, Present(text)));
        return text;
    }

    public long Data(long number)
    {
        Pass(new Part(PartKind.Data, Number: number));
        return number;
    }

    public int Data(int number) => (int)Data((long)number);

    public bool Data(bool flag) => Data(flag ? 1L : 0L) == 1;

    public double Data(double number) => BitConverter.Int64BitsToDouble(Data(BitConverter.DoubleToInt64Bits(number)));

    public T Choice<T>(T choice)
        where T : struct, Enum
    {
        Data(
            Enum.GetName(choice)
                ?? ThrowHelper.ThrowArgumentException<string>("tree", $"{choice} is no {typeof(T).Name}."));
        return choice;
    }

    private static T Present<T>(T? part)
        where T : class => part ?? ThrowHelper.ThrowArgumentException<T>("tree", "A node of this tree holds a null.");

    private Part Pass(Part part)
    {
        if (_rebuilding)
        {
            return _parts[_next++];
        }

        _parts.Add(part);
        return part;
    }
}
