namespace Rows.Typing;

/// <summary>Scoped rows, after Leijen (2005).</summary>
internal sealed class ScopedTheory : IRowTheory
{
    public string Name => "scoped";

    public bool AllowsSwap => false;

    public string KeyOf(string label) => label;

    public bool IsValid(RowKeys row) => true;

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        source.Count == target.Count ? Locate(source, target, RowSide.Left) : null;

    // The nth field of a label goes to the nth of that label, counted from the given end.
    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side)
    {
        var places = ImmutableArray.CreateBuilder<int>(part.Count);
        var seen = new Dictionary<string, int>();
        foreach (var key in part)
        {
            var spare = whole.CountOf(key) - part.CountOf(key);
            if (spare < 0)
            {
                return null;
            }

            var occurrence = seen.GetValueOrDefault(key);
            seen[key] = occurrence + 1;
            places.Add(whole.IndexOf(key, side == RowSide.Left ? occurrence : spare + occurrence));
        }

        return places.MoveToImmutable();
    }

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) =>
        [.. Enumerable.Range(0, left.Count + right.Count)];

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        Locate(part, whole, side) is { } taken ? [.. Enumerable.Range(0, whole.Count).Except(taken)] : null;
}
