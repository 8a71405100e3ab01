using System.Runtime.CompilerServices;

namespace Rows.Target.FwEvaluation;

/// <summary>What a value is. Types are erased, so a newtype is its content.</summary>
internal enum ValueKind
{
    Int,
    Float,
    Bool,
    Text,
    Tuple,
    Injection,
    List,
    None,
    Some,

    /// <summary>A function, or a polymorphic value.</summary>
    Function,

    /// <summary>A value of a host's own type, which programs can only pass on.</summary>
    Host,
}

/// <summary>
/// A run-time value, in two words so that numbers are never boxed and it is returned in registers. The checker has
/// made sure that each accessor is used on its own kind of value.
/// </summary>
internal readonly struct Value
{
    public const int Bytes = 16;

    private static readonly Marker IntMarker = new(ValueKind.Int);
    private static readonly Marker FloatMarker = new(ValueKind.Float);
    private static readonly Marker BoolMarker = new(ValueKind.Bool);

    private readonly long _bits;

    private Value(object reference, long bits = 0)
    {
        Reference = reference;
        _bits = bits;
    }

    public static Value None { get; } = new(new Marker(ValueKind.None));

    public static Value EmptyList { get; } = new(new Marker(ValueKind.List));

    /// <summary>The part on the heap: a string, an array, a marker or one of the classes of this folder.</summary>
    public object? Reference { get; }

    /// <summary>Whether this is no value, but what code returns to ask its caller to make a tail call.</summary>
    public bool IsTailCall => Reference is null;

    public bool IsThunk => Reference is Closure { Arity: 0 };

    public ValueKind Kind => Reference switch
    {
        Marker marker => marker.Kind,
        string or Rope => ValueKind.Text,
        Value[] or Product => ValueKind.Tuple,
        Box box => box.Kind,
        Link or ListView => ValueKind.List,
        UnreadableVariant => ValueKind.Injection,
        Function => ValueKind.Function,
        _ => ValueKind.Host,
    };

    public long AsInt => _bits;

    public double AsFloat => BitConverter.Int64BitsToDouble(_bits);

    /// <summary>The digits that a float was read from, if it would be printed otherwise.</summary>
    public string? Digits => (Reference as Marker)?.Digits;

    public bool AsBool => _bits != 0;

    /// <summary>The text, at no charge. Where no other limit bounds the reads, see <see cref="ReadText"/>.</summary>
    public string AsText => Reference as string ?? ((Rope)Reference!).Text;

    public int TextLength => (Reference as string)?.Length ?? ((Rope)Reference!).Length;

    // The test for a sealed class is much cheaper than the cast, and nearly always succeeds.
    public Function AsFunction => Reference as Closure ?? (Function)Reference!;

    /// <summary>The number of a tuple's items.</summary>
    public int Count => Reference is Value[] items ? items.Length : ((Product)Reference!).Count;

    /// <summary>The position of an injection.</summary>
    public int Tag => _bits >= 0 ? (int)_bits : throw ((UnreadableVariant)Reference!).Fail();

    /// <summary>The content of an injection or of <c>Some</c>.</summary>
    public Value Payload => Reference is Box box ? box.Content : throw ((UnreadableVariant)Reference!).Fail();

    /// <summary>The number of a list's items.</summary>
    public int Length => (int)_bits;

    public Value Head => Reference is Link link ? link.Head : ((ListView)Reference!).FromEnd(Length);

    public Value Tail => Length == 1 ? EmptyList : new(Reference is Link link ? link.Tail : Reference!, _bits - 1);

    /// <summary>The items of a tuple or a list.</summary>
    public IEnumerable<Value> Items => Kind == ValueKind.List ? ListItems(this) : TupleItems(this);

    /// <summary>An item of a tuple.</summary>
    public Value this[int index] => Reference is Value[] items ? items[index] : ((Product)Reference!)[index];

    public static Value Of(long number) => new(IntMarker, number);

    public static Value Of(double number) => new(FloatMarker, BitConverter.DoubleToInt64Bits(number));

    /// <summary>A float that keeps the digits it was read from, for as long as it is only passed on.</summary>
    public static Value Of(double number, string digits) =>
        new(new Marker(ValueKind.Float) { Digits = digits }, BitConverter.DoubleToInt64Bits(number));

    public static Value Of(bool flag) => new(BoolMarker, flag ? 1 : 0);

    public static Value Of(string text) => new(text);

    /// <summary>A value that is its heap part alone: a function, a rope, a product or a host's value.</summary>
    public static Value Of(HeapValue value) => new(value);

    /// <summary>A tuple that owns the array.</summary>
    public static Value Tuple(Value[] items) => new(items);

    public static Value Inject(int tag, Value payload) => new(new Box(ValueKind.Injection, payload), tag);

    public static Value Some(Value payload) => new(new Box(ValueKind.Some, payload));

    public static Value Cons(Value head, Value tail) => new(new Link(head, tail.Reference!), tail._bits + 1);

    /// <summary>All the items of a view. Its tails share it, and differ in their lengths.</summary>
    public static Value List(ListView view) => new(view, view.Count);

    public static Value Unreadable(UnreadableVariant variant) => new(variant, bits: -1);

    public static Value List(ReadOnlySpan<Value> items, Budget budget)
    {
        var list = EmptyList;
        for (var i = items.Length - 1; i >= 0; i--)
        {
            list = Cons(items[i], list);
            budget.Made(list.Reference!, LiveData.BytesPerObject + Bytes);
        }

        return list;
    }

    /// <summary>
    /// Assigns to a slot. In a loop a slot mostly gets a number after a number, or the same function again, and then
    /// only the bits are written, which spares the garbage collector's write barrier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref Value slot, Value value)
    {
        if (ReferenceEquals(slot.Reference, value.Reference))
        {
            Unsafe.AsRef(in slot._bits) = value._bits;
        }
        else
        {
            slot = value;
        }
    }

    /// <summary>The text. The budget pays for it if a rope must be copied.</summary>
    public string ReadText(Budget budget)
    {
        if (Reference is Rope { IsCopied: false } rope)
        {
            budget.EvaluationStep(rope.Length / Machine.CharactersPerStep);
            budget.Made(rope.Text, (long)rope.Length * sizeof(char));
        }

        return AsText;
    }

    /// <summary>The same payload at another position. The tag is not on the heap, so this allocates nothing.</summary>
    public Value Retag(int tag) => new(Reference!, tag);

    private static IEnumerable<Value> ListItems(Value list)
    {
        for (; list.Length > 0; list = list.Tail)
        {
            yield return list.Head;
        }
    }

    private static IEnumerable<Value> TupleItems(Value tuple) => Enumerable.Range(0, tuple.Count).Select(i => tuple[i]);

    private sealed class Marker(ValueKind kind)
    {
        public ValueKind Kind { get; } = kind;

        public string? Digits { get; init; }
    }

    private sealed class Box(ValueKind kind, Value content) : HeapValue
    {
        public ValueKind Kind { get; } = kind;

        public Value Content { get; } = content;
    }

    private sealed class Link(Value head, object tail) : HeapValue
    {
        public Value Head { get; } = head;

        public object Tail { get; } = tail;
    }
}
