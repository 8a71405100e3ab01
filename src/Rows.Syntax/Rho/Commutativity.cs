namespace Rows.Syntax;

/// <summary>Whether the order of a row's fields matters.</summary>
public enum Commutativity
{
    /// <summary>Non-commutative: the order matters.</summary>
    N,

    /// <summary>Commutative: the fields may be taken in any order.</summary>
    C,
}
