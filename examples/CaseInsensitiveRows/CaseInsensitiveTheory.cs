using Rows.Typing;

namespace CaseInsensitiveRows;

/// <summary>Rows whose labels ignore case, as the columns of SQL do. Labels are distinct, in any order.</summary>
public sealed class CaseInsensitiveTheory : IRowTheory
{
    public string Name => "case-insensitive";

    public bool AllowsSwap => true;

    // Everything below sees only keys, so this is the one member that knows about case.
    public string KeyOf(string label) => label.ToUpperInvariant();

    public bool IsValid(RowKeys row) => row.All(key => row.CountOf(key) == 1);

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        source.Count == target.Count ? Locate(source, target, RowSide.Left) : null;

    // A key has one place at most, so the side makes no difference.
    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side) =>
        Contains(whole, part) ? [.. part.Select(key => whole.IndexOf(key))] : null;

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) =>
        left.All(key => right.CountOf(key) == 0) ? [.. Enumerable.Range(0, left.Count + right.Count)] : null;

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        Contains(whole, part) ? [.. Enumerable.Range(0, whole.Count).Where(i => part.CountOf(whole[i]) == 0)] : null;

    private static bool Contains(RowKeys whole, RowKeys part) => part.All(key => whole.CountOf(key) > 0);
}
