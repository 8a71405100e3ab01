namespace Rows.Typing;

/// <summary>
/// Decides what rows of literal labels mean. A theory sees only keys, and answers with index maps, or with null for
/// "no". The solver validates each map and builds the evidence itself, so a faulty theory gives a diagnostic and never
/// an ill-typed term. A theory must be thread-safe, and give the same answer to the same question.
/// </summary>
/// <remarks>A member that a later release adds will have a default implementation.</remarks>
public interface IRowTheory
{
    /// <summary>The name that diagnostics use.</summary>
    string Name { get; }

    /// <summary>Whether a commutative combination holds with its operands exchanged.</summary>
    bool AllowsSwap { get; }

    /// <summary>
    /// The key by which a label is compared, indexed and sorted. Labels with one key are the same label.
    /// </summary>
    string KeyOf(string label);

    /// <summary>Whether these keys may stand in one row.</summary>
    bool IsValid(RowKeys row);

    /// <summary>Whether a commutative row may be reordered into another.</summary>
    /// <returns>For each field of <paramref name="source"/>, its place in <paramref name="target"/>.</returns>
    ImmutableArray<int>? Permute(RowKeys source, RowKeys target);

    /// <summary>Where one row lies in another, looking from the given end where there is a choice.</summary>
    /// <returns>For each field of <paramref name="part"/>, its place in <paramref name="whole"/>.</returns>
    ImmutableArray<int>? Locate(RowKeys part, RowKeys whole, RowSide side);

    /// <summary>The combination of two rows.</summary>
    /// <returns>
    /// For each field of <paramref name="left"/>, then of <paramref name="right"/>, its place in the result.
    /// </returns>
    ImmutableArray<int>? Combine(RowKeys left, RowKeys right);

    /// <summary>What is left of a combination without its operand on the given side.</summary>
    /// <returns>For each field of the other operand, its place in <paramref name="whole"/>.</returns>
    ImmutableArray<int>? Subtract(RowKeys part, RowKeys whole, RowSide side);
}
