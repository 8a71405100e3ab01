namespace Rows.Reversible;

/// <summary>
/// The steps charged for work that takes memory as well as time. With these, the default step limits are met before
/// about half a gigabyte is in use.
/// </summary>
internal static class Costs
{
    /// <summary>Solver steps for a node of a term or type that checking makes.</summary>
    public const int Node = 20;

    /// <summary>Evaluation steps for applying one rule.</summary>
    public const int Goal = 8;

    /// <summary>Evaluation steps for a value or a task that is kept until the search backs out of it.</summary>
    public const int Held = 16;

    /// <summary>Evaluation steps for a value, a loop's state or a call's answer that is kept to the end.</summary>
    public const int Kept = 100;
}
