namespace Rows.Target.FwEvaluation;

/// <summary>
/// Compact evidence for <c>Ind</c>: it takes a step and a base, and gives each step its ranges and its label.
/// </summary>
internal sealed class FoldFunction(Value labels) : Function(2)
{
    private const int FirstFreeSlot = 3;

    /// <summary>Makes the evidence from the tuple of its labels.</summary>
    public static Value Create(Value labels) => Value.Of(new FoldFunction(labels));

    public override Value Invoke(Machine machine)
    {
        var count = labels.Count;
        for (var i = 0; i < count; i++)
        {
            var upTo = Value.Of(Combination.Adjacent(i, 1));
            var whole = Value.Of(Combination.Adjacent(i + 1, count - i - 1));
            machine[2] = machine.Apply(FirstFreeSlot, machine[1], upTo, whole, labels[i], machine[2]);
        }

        return machine[2];
    }
}

/// <summary>
/// One half of a composition with hand-written evidence: <c>Λa. λx. (second.half [a]) ((first.half [a]) x)</c>.
/// </summary>
internal sealed class ComposedHalf(Value first, Value second, int half) : Function(1)
{
    private const int FirstFreeSlot = 2;

    /// <summary>A ≲ C, from A ≲ B and B ≲ C.</summary>
    public static Value Compose(Value inner, Value outer, Caller caller)
    {
        if (inner.Reference is Containment part && outer.Reference is Containment whole)
        {
            return Value.Of(part.Within(whole, caller.Machine));
        }

        Value Half(Value first, Value second, int half) =>
            caller.Machine.Made(Value.Of(new ComposedHalf(first, second, half)), 2);
        return caller.Machine.Made(Value.Tuple([Half(outer, inner, 0), Half(inner, outer, 1)]), 2);
    }

    public override Value Invoke(Machine machine)
    {
        var later = machine.Instantiate(FirstFreeSlot, second[half]);
        return machine.TailApply(later, machine.Apply(FirstFreeSlot, first[half], machine[1]));
    }
}
