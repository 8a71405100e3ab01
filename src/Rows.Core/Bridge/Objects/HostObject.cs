namespace Rows.Bridge;

/// <summary>
/// A record or a list of the host's that a program holds. Nothing of it is read until the program needs it, and what
/// takes work to read is kept. Both back ends hold a host's objects this way, so either can hand one back whole.
/// </summary>
internal sealed class HostObject
{
    private const int Bytes = 64;

    private static readonly object NullResult = new();
    private static readonly ImmutableHashSet<object> NoObjects =
        ImmutableHashSet.Create<object>(ReferenceEqualityComparer.Instance);

    private readonly int _depth;
    private readonly int _tag;

    // The objects of recursive types that this one was reached through.
    private readonly ImmutableHashSet<object> _within;

    // This object or an owner, if it is one of those. Its own data can be read, but the cycle is not followed again.
    private readonly HostObject? _repeat;

    // Threads may share a registered value. If two race to fill a part, each gets a whole one.
    private Parts? _parts;

    public HostObject(HostPlace place, object content, HostShape shape)
    {
        var (reading, owner) = (place.Reading, place.Owner);
        (Place, Content, _depth, _within) = (place, content, (owner?._depth + 1) ?? 0, owner?._within ?? NoObjects);
        _repeat = owner?._repeat;
        if (_depth > reading.Limits.Nesting)
        {
            throw new Fault(TextErrors.LimitPassed(reading.Span, nameof(Limits.Nesting), reading.Limits.Nesting));
        }

        if (shape is HostShape.Newtype newtype)
        {
            owner?.RequireNoCycle();
            var within = _within.Add(content);
            (_repeat, _within) = (within.Count == _within.Count ? this : null, within);
            shape = newtype.Content;
        }

        if (shape is HostShape.List list && list.IsDefault(content))
        {
            throw place.Fail(BridgeErrors.Null);
        }

        reading.Hold(Bytes);
        Shape = shape is HostShape.Hierarchy hierarchy && (_tag = hierarchy.TagOf(content)) >= 0
            ? hierarchy.Cases[_tag].Shape
            : shape;
        State = reading.Snapshot?.StateOf(content) ?? content;
    }

    public HostPlace Place { get; }

    /// <summary>The host's own object.</summary>
    public object Content { get; }

    /// <summary>What its stored properties are read from: the object, or its copy in the snapshot.</summary>
    public object State { get; }

    /// <summary>A record or a list. In a hierarchy it is that of the object's case, if it has one.</summary>
    public HostShape Shape { get; }

    /// <summary>The place of its case in its hierarchy.</summary>
    public int Tag => _tag >= 0 ? _tag : throw NoCase();

    /// <summary>The length of a list. A sequence that does not know it is read.</summary>
    public int Count => _parts?.Items?.Length ?? Place.Reading.Snapshot?.ItemsOf(Content)?.Length
        ?? HostLists.CountOf(Content) ?? Items.Length;

    /// <summary>The items of a list. The array may be the host's own.</summary>
    public Array Items => Kept.Items ??= ReadItems();

    /// <summary>A list as generated code has converted it.</summary>
    public object? Links
    {
        get => _parts?.Links;
        set => Kept.Links = value;
    }

    /// <summary>Whether its fields or its items are all the data that it has.</summary>
    private bool IsWhole => Shape switch
    {
        HostShape.Record record => record.IsWhole && Content.GetType() == record.Type,
        HostShape.List list => list.IsWhole(Content.GetType()),
        _ => false,
    };

    private Parts Kept => _parts ??= new Parts();

    /// <summary>Whether <c>==</c> on two values must be their type's own. A null is one that a program built.</summary>
    public static bool HaveOwnEquality(HostObject? left, HostObject? right) =>
        left is not null && right is not null && (!left.IsWhole || !right.IsWhole || left.DiffersUnseen(right));

    public static bool OwnEquality(HostObject left, HostObject right) =>
        left.Run(static pair => pair.Left.Equals(pair.Right), (Left: left.Content, Right: right.Content));

    public void RequireNoCycle()
    {
        if (_repeat is not null)
        {
            throw _repeat.Place.Fail(BridgeErrors.Cyclic);
        }
    }

    public Fault NoCase() =>
        Place.Fail(path => BridgeErrors.NoCase(path, $"of the class {HostType.Show(Content.GetType())}", Shape.Type));

    public HostPlace PlaceOf(int step) => new(Place.Reading, this, step);

    /// <summary>A field of a record. A getter that computes it is called once.</summary>
    public object? Field(int place)
    {
        var record = (HostShape.Record)Shape;
        var field = record.Fields[place];
        if (field.IsStoredIn(Content, record))
        {
            return field.Read(State);
        }

        var computed = (Kept.Computed ??= new object?[record.Fields.Length])[place] ??=
            Run(field.Read, Content) ?? NullResult;
        return computed == NullResult ? null : computed;
    }

    /// <summary>Counts some objects that are kept with this one towards the memory that a run may hold.</summary>
    public void Hold(int count, long bytesEach) => Place.Reading.Hold(count * bytesEach);

    /// <summary>The object in a field or at an index, given what was read there.</summary>
    public HostObject Child(int step, object host, HostShape shape) =>
        (Kept.Children ??= new HostObject?[Shape is HostShape.Record record ? record.Fields.Length : Count])[step] ??=
            new HostObject(PlaceOf(step), host, shape);

    /// <summary>Whether it can go back to the host, as it is, at a type that a program gives the same row.</summary>
    public bool Fits(HostShape target) => target.Type.IsInstanceOfType(Content)
        && (Shape as HostShape.List)?.Element.Type == (target as HostShape.List)?.Element.Type;

    /// <summary>What the host gets back: a copy if that loses nothing, and otherwise the object itself.</summary>
    public object HandBack(HostShape target)
    {
        var copier = new HostCopier(Place.Reading.Snapshot);

        // A query is not data, and may not be fit to run a second time.
        return target is HostShape.List { FromArray: { } make } list && HostLists.IsQuery(Content)
            ? make(copier.Items(Items, list.Element))
            : copier.Copy(Content, Shape)!;
    }

    private bool DiffersUnseen(HostObject other) =>
        Shape is HostShape.Record { IndirectFields: [_, ..] fields } && other.Shape.Type == Shape.Type
        && Run(_ => fields.Any(field => !Equals(field.GetValue(State), field.GetValue(other.State))), this);

    private Array ReadItems()
    {
        var (reading, list) = (Place.Reading, (HostShape.List)Shape);
        var items = reading.Snapshot?.ItemsOf(Content)
            ?? Run(sequence => HostLists.Read(sequence, list, reading.Limits), Content);
        Hold(items.Length, IntPtr.Size);
        return items;
    }

    private TResult Run<T, TResult>(Func<T, TResult> code, T argument)
    {
        var span = Place.Reading.Span;
        try
        {
            return StackThread.OnCaller(code, argument);
        }
        catch (Fault fault)
        {
            throw new Fault(fault.Diagnostic.OrAt(span));
        }
        catch (Exception failure) when (HostExceptions.Mark(failure, span))
        {
            throw new UnreachableException();
        }
    }

    private sealed class Parts
    {
        public object?[]? Computed { get; set; }

        public HostObject?[]? Children { get; set; }

        public Array? Items { get; set; }

        public object? Links { get; set; }
    }
}
