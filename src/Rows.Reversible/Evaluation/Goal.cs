namespace Rows.Reversible;

/// <summary>Something that a <see cref="Search"/> has still to show.</summary>
internal abstract record Goal
{
    private Goal()
    {
    }

    /// <summary>The value is one of the term's.</summary>
    internal sealed record Member(Code Code, Frame Frame, Value Value) : Goal;

    /// <summary>The same, to be shown by the term's own rule, even if its answers are otherwise looked up.</summary>
    internal sealed record Expand(Member Goal) : Goal;

    /// <summary>The value is one of those of a choice's alternatives, from the given one on.</summary>
    internal sealed record Alternative(Member Goal, int Index) : Goal;

    /// <summary>The value and the term's variables match one of a call's answers, from the given one on.</summary>
    internal sealed record Answer(Value Value, Value Variables, IReadOnlyList<Template> Answers, int Index) : Goal;
}
