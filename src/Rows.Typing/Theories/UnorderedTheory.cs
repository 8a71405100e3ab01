namespace Rows.Typing;

/// <summary>Another theory's rows, with the order of their fields forgotten.</summary>
internal sealed class UnorderedTheory(string name, IRowTheory ordered) : IUnorderedRowTheory
{
    public string Name => name;

    public bool AllowsSwap => ordered.AllowsSwap;

    public string KeyOf(string label) => ordered.KeyOf(label);

    public bool IsValid(RowKeys row) => ordered.IsValid(row);

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) => ordered.Permute(source, target);

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) => ordered.Locate(part, whole, side);

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) => ordered.Combine(left, right);

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        ordered.Subtract(part, whole, side);
}
