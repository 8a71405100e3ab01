using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>A value in generated code. Each leaf is free to evaluate, any number of times, and cannot fail.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record Operand(Storage Storage, ImmutableArray<Expression> Leaves)
{
    /// <summary>A scalar or a list, the tag of a sum, or the delegate of a host's function.</summary>
    public Expression First => Leaves[0];

    public static Operand Scalar(Expression leaf) => new(Storage.Scalar(leaf.Type), [leaf]);

    public static Operand Blank(Storage storage) => new(storage, [.. storage.Leaves.Select(Expression.Default)]);

    public static Operand Tuple(IEnumerable<Operand> items)
    {
        List<Operand> all = [.. items];
        return new(Storage.Product(all.Select(item => item.Storage)), [.. all.SelectMany(item => item.Leaves)]);
    }

    public static Operand Inject(Storage sum, int tag, Operand payload)
    {
        var leaves = Blank(sum).Leaves.ToArray();
        leaves[0] = Expression.Constant(tag);
        payload.Leaves.CopyTo(leaves, sum.OffsetOf(tag));
        return new(sum, [.. leaves]);
    }

    public static Operand Unpack(Storage storage, Expression packed) =>
        new(storage, [.. Packing.Unpack(packed, storage.Leaves)]);

    public Expression Pack() => Packing.Pack(Leaves);

    /// <summary>A product's field, or the payload that a sum has if it is of this case.</summary>
    public Operand Part(int index) =>
        new(Storage.Parts[index], Leaves.Slice(Storage.OffsetOf(index), Storage.Parts[index].Leaves.Length));
}
