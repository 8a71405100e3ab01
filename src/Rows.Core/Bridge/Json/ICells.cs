namespace Rows.Bridge;

/// <summary>
/// The table that a <see cref="JsonTree"/> was made from: an array of objects that all have the same keys. A cell has
/// no type of its own, so it can be read as text or as a number whatever its node is. An empty one is <c>null</c>.
/// </summary>
internal interface ICells
{
    /// <summary>The place in the table's file that a node stands for.</summary>
    SourceSpan SpanOf(int node);

    /// <summary>Whether a column has this name, which is in the composed normal form.</summary>
    bool HasColumn(string name);

    /// <summary>The text of a cell.</summary>
    string TextOf(int node);

    /// <summary>The number in a cell, as JSON writes it, or null if it holds none for certain.</summary>
    string? NumberOf(int node);

    /// <summary>What a cell that is wanted as a number lacks, if there is more to say than that it is none.</summary>
    string? WhyNoNumber(int node);

    /// <summary>If a cell's column is text although it holds numbers, the first cell that makes it so.</summary>
    int? TextAmongNumbers(int node);
}
