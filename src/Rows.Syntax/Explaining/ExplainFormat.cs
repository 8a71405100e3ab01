namespace Rows;

/// <summary>The forms in which a derivation can be shown.</summary>
public enum ExplainFormat
{
    /// <summary>An indented tree.</summary>
    Text,

    /// <summary>A LaTeX document.</summary>
    Latex,

    /// <summary>One self-contained page.</summary>
    Html,
}
