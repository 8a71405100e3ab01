namespace Rows.Typing;

/// <summary>The labels of a literal row. Rows that differ only in their types share one, and so its index.</summary>
internal sealed class RowLabels(Ty.Label[] labels)
{
    public RowKeys Keys { get; } = new(labels.Select(label => label.Key));

    public int Hash { get; } = labels.Aggregate(0, (hash, label) => (hash * 31) + label.GetHashCode());

    public Ty.Label this[int index] => labels[index];
}
