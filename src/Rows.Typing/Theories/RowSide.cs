namespace Rows.Typing;

/// <summary>One end of a row, or one operand of a combination.</summary>
public enum RowSide
{
    /// <summary>The start of a row; the first operand.</summary>
    Left,

    /// <summary>The end of a row; the second operand.</summary>
    Right,
}
