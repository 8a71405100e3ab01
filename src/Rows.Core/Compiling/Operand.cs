using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>A value in generated code. Each leaf may be evaluated any number of times, and has no effect.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record Operand(Storage Storage, ImmutableArray<Expression> Leaves)
{
    /// <summary>A scalar or a list, the tag of a sum, or the delegate of a host's function.</summary>
    public Expression First => Leaves[0];

    /// <summary>The <see cref="HostObject"/> that it may be, or null if the program surely built it.</summary>
    public Expression? Origin => Storage.Sources is [] || Leaves[^1] is DefaultExpression ? null : Leaves[^1];

    /// <summary>The host's object that it surely is, which can then be read with no test and no allocation.</summary>
    public HostView? View { get; init; }

    /// <summary>The parts that it was made of, which may have views that its leaves do not show.</summary>
    public ImmutableDictionary<int, Operand> Known { get; init; } = [];

    /// <summary>The function that it is, if it is one of these two. Its parts are then the arguments so far.</summary>
    public OwnEquality? Equality { get; init; }

    public static Operand Scalar(Expression leaf) => leaf.Type == typeof(string)
        ? Scalar(Texts.Of(leaf))
        : new(Storage.Scalar(leaf.Type), [leaf]);

    public static Operand Blank(Storage storage) => new(storage, [.. storage.Leaves.Select(Default)]);

    /// <summary>A value with only its first leaf: a list that the program made, or a case that holds nothing.</summary>
    public static Operand Of(Storage storage, Expression first) =>
        new(storage, Blank(storage).Leaves.SetItem(0, first));

    /// <summary>A value that is a <see cref="HostObject"/>.</summary>
    public static Operand Held(Storage storage, Expression origin) =>
        new(storage, Blank(storage).Leaves.SetItem(storage.Leaves.Length - 1, origin));

    public static Operand Tuple(Storage product, ImmutableArray<Operand> items) => With(
        Blank(product), items.Index(), () => NewArrayInit(typeof(object), items.Select(Boxed)));

    public static Operand Inject(Storage sum, int tag, Operand payload) =>
        With(Of(sum, Constant(tag)), [(tag, payload)], () => Boxed(payload));

    public static Operand Unpack(Storage storage, Expression packed) =>
        new(storage, [.. Packing.Unpack(packed, storage.Leaves)]);

    public Expression Pack() => Packing.Pack(Leaves);

    /// <summary>A field, or the payload of this case, of a value that is not a <see cref="HostObject"/>.</summary>
    public Operand Part(int index)
    {
        var part = Storage.Parts[index];
        if (Known.TryGetValue(index, out var known) || Storage.Box is not { } box)
        {
            return known ?? new(part, [.. Storage.PlacesOf(index).Select(place => Leaves[place])]);
        }

        var boxed = Storage.Kind == StorageKind.Product ? ArrayIndex(Leaves[box], Constant(index)) : Leaves[box];
        return Unpack(part, part.Leaves.Length > 1 ? Unbox(boxed, part.Packed) : Convert(boxed, part.Packed));
    }

    private static Expression Boxed(Operand part) => Convert(part.Pack(), typeof(object));

    private static Operand With(Operand blank, IEnumerable<(int Index, Operand Part)> parts, Func<Expression> box)
    {
        var (storage, leaves) = (blank.Storage, blank.Leaves.ToBuilder());
        var known = parts.ToImmutableDictionary(item => item.Index, item => item.Part);
        if (storage.Box is { } boxed)
        {
            leaves[boxed] = box();
        }
        else
        {
            foreach (var (place, leaf) in known.SelectMany(part => storage.PlacesOf(part.Key).Zip(part.Value.Leaves)))
            {
                leaves[place] = leaf;
            }
        }

        return new(storage, leaves.ToImmutable()) { Known = known };
    }
}
