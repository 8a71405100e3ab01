namespace Rows.Bridge;

/// <summary>What is known of a text before it is read. Values on several lines are always a list.</summary>
internal enum JsonLayout
{
    /// <summary>It may be JSON or JSON Lines.</summary>
    Unknown,

    /// <summary>JSON: a single value stands for itself.</summary>
    Value,

    /// <summary>JSON Lines: a list, even of one value or of none.</summary>
    Lines,
}
