namespace Rows.Testing;

/// <summary>Which of its types a generated program spells out.</summary>
public enum Annotations
{
    /// <summary>Every signature, binder, type argument and operand has its type.</summary>
    All,

    /// <summary>Each annotation is left out with a chance of one in two.</summary>
    Some,

    /// <summary>Only signatures are written.</summary>
    Signatures,

    /// <summary>A signature is written only where the program cannot be expressed without it.</summary>
    None,
}
