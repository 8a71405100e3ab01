namespace Rows.Bridge;

/// <summary>A growing list of tokens. It is kept in blocks, so that a large text's index is never copied.</summary>
/// <param name="most">A bound on their number, which keeps a small text's index small.</param>
internal sealed class JsonTokens(int most)
{
    private const int BlockBits = 16;
    private const int BlockSize = 1 << BlockBits;

    private readonly (int Start, int End)[][] _blocks = new (int, int)[(most >> BlockBits) + 1][];

    public int Count { get; private set; }

    /// <summary>
    /// The offsets of a token. For an array or an object, <c>End</c> is the complement of the node after it.
    /// </summary>
    public ref (int Start, int End) this[int node] => ref _blocks[node >> BlockBits][node & (BlockSize - 1)];

    public int Add(int start, int end)
    {
        _blocks[Count >> BlockBits] ??= GC.AllocateUninitializedArray<(int, int)>(Math.Min(most, BlockSize));
        this[Count] = (start, end);
        return Count++;
    }
}
