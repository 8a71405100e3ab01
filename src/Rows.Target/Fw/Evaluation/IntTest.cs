namespace Rows.Target.FwEvaluation;

/// <summary>A set of the outcomes of comparing two numbers.</summary>
[Flags]
internal enum Outcomes
{
    Less = 1,
    Equal = 2,
    Greater = 4,
    All = Less | Equal | Greater,
}

/// <summary>A comparison of two integers, which the prelude spells as several calls of primitives.</summary>
internal sealed class IntTest(Code left, Code right, Outcomes accepted) : Code
{
    public Code Left { get; } = left;

    public Code Right { get; } = right;

    public Outcomes Accepted { get; } = accepted;

    public static Outcomes Compare(long a, long b) =>
        a < b ? Outcomes.Less : a == b ? Outcomes.Equal : Outcomes.Greater;

    public bool Holds(Machine machine) =>
        (Accepted & Compare(Left.Fetch(machine).AsInt, Right.Fetch(machine).AsInt)) != 0;

    public override Value Evaluate(Machine machine) => Value.Of(Holds(machine));
}
