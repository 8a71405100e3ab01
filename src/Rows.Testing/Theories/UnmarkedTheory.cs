using Rows.Typing;

namespace Rows.Testing;

/// <summary>
/// A theory's own answers. The checker sorts those of an <see cref="IUnorderedRowTheory"/>, and the laws speak of them
/// as they are given.
/// </summary>
internal sealed class UnmarkedTheory(IUnorderedRowTheory theory) : IRowTheory
{
    public string Name => theory.Name;

    public bool AllowsSwap => theory.AllowsSwap;

    public string KeyOf(string label) => theory.KeyOf(label);

    public bool IsValid(RowKeys row) => theory.IsValid(row);

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) => theory.Permute(source, target);

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) => theory.Locate(part, whole, side);

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) => theory.Combine(left, right);

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        theory.Subtract(part, whole, side);
}
