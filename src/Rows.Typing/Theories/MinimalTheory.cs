namespace Rows.Typing;

/// <summary>The minimal theory of Rω: no two fields ever stand in one literal row.</summary>
internal sealed class MinimalTheory : IRowTheory
{
    public string Name => "minimal";

    public bool AllowsSwap => false;

    public string KeyOf(string label) => label;

    public bool IsValid(RowKeys row) => row.Count <= 1;

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        source.SequenceEqual(target) ? InOrder(source.Count) : null;

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) =>
        part.Count == 0 ? [] : Permute(part, whole);

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) =>
        left.Count + right.Count <= 1 ? InOrder(left.Count + right.Count) : null;

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        Locate(part, whole, side) is null ? null : InOrder(whole.Count - part.Count);

    private static ImmutableArray<int> InOrder(int count) => [.. Enumerable.Range(0, count)];
}
