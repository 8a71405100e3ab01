namespace Rows.Typing;

/// <summary>Simple rows, after Morris and McKinna (2019).</summary>
internal sealed class SimpleTheory : IRowTheory
{
    public string Name => "simple";

    public bool AllowsSwap => true;

    public string KeyOf(string label) => label;

    public bool IsValid(RowKeys row) => row.All(key => row.CountOf(key) == 1);

    public ImmutableArray<int>? Permute(RowKeys source, RowKeys target) =>
        source.Count == target.Count ? Locate(source, target, RowSide.Left) : null;

    public ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side)
    {
        var places = ImmutableArray.CreateBuilder<int>(part.Count);
        for (var i = 0; i < part.Count; i++)
        {
            places.Add(whole.IndexOf(part[i]));
            if (places[i] < 0)
            {
                return null;
            }
        }

        return places.MoveToImmutable();
    }

    public ImmutableArray<int>? Combine(RowKeys left, RowKeys right) =>
        left.Any(key => right.IndexOf(key) >= 0) ? null : [.. Enumerable.Range(0, left.Count + right.Count)];

    public ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side) =>
        Locate(part, whole, side) is null
            ? null
            : [.. Enumerable.Range(0, whole.Count).Where(i => part.IndexOf(whole[i]) < 0)];
}
