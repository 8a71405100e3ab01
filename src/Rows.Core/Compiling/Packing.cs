using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>
/// Puts leaves in one struct, for a list's item, a box or a call: a tree of <see cref="ValueTuple"/>s.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class Packing
{
    private static readonly Type[] Tuples =
    [
        typeof(ValueTuple<,>), typeof(ValueTuple<,,>), typeof(ValueTuple<,,,>),
        typeof(ValueTuple<,,,,>), typeof(ValueTuple<,,,,,>), typeof(ValueTuple<,,,,,,>),
    ];

    public static Type TypeOf(IReadOnlyList<Type> leaves) => leaves switch
    {
        [] => typeof(ValueTuple),
        [var only] => only,
        _ => TupleOf([.. Groups(leaves).Select(TypeOf)]),
    };

    public static Expression Pack(IReadOnlyList<Expression> leaves)
    {
        if (leaves.Count < 2)
        {
            return leaves is [var only] ? only : Expression.Default(typeof(ValueTuple));
        }

        Expression[] items = [.. Groups(leaves).Select(Pack)];
        return Expression.New(TupleOf(Array.ConvertAll(items, item => item.Type)).GetConstructors()[0], items);
    }

    public static IEnumerable<Expression> Unpack(Expression packed, IReadOnlyList<Type> leaves) => leaves switch
    {
        [] => [],
        [_] => [packed],
        _ => Groups(leaves).SelectMany((group, i) => Unpack(Expression.Field(packed, $"Item{i + 1}"), group)),
    };

    private static Type TupleOf(Type[] items) => Tuples[items.Length - 2].MakeGenericType(items);

    private static IEnumerable<T[]> Groups<T>(IReadOnlyList<T> leaves) =>
        leaves.Chunk((leaves.Count + Tuples.Length) / (Tuples.Length + 1));
}
