namespace Rows.Syntax;

/// <summary>The side of a larger row on which a smaller one lies.</summary>
public enum RwDirection
{
    /// <summary>The left, which is meant where no direction is written.</summary>
    L,

    /// <summary>The right.</summary>
    R,
}
