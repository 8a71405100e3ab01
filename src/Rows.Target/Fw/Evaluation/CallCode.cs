namespace Rows.Target.FwEvaluation;

/// <summary>The code of applications.</summary>
internal static class CallCode
{
    /// <summary>An argument, with the application that passes it.</summary>
    public readonly record struct Argument(Code Code, Site? Site);

    /// <summary>
    /// <c>f a₁ … aₙ</c>, with <c>f</c> in the slot and each argument in the next. A function is called as soon as it
    /// has as many as it takes, before any later one is evaluated, as the rules for one argument at a time demand.
    /// Type arguments among them need no code: a thunk that is given an argument must have been instantiated first.
    /// </summary>
    public sealed class Apply(int slot, Code head, Argument[] arguments, bool isTail) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var function = head.Fetch(machine);
            var next = 0;
            while (true)
            {
                var at = slot + next;
                var arity = function.AsFunction.Arity;
                var end = Math.Min(next + arity, arguments.Length);
                machine[at] = function;
                for (; next < end; next++)
                {
                    machine[slot + 1 + next] = arguments[next].Code.Fetch(machine);
                }

                var given = slot + next - at;
                if (given < arity)
                {
                    return machine.Partially(function.AsFunction, machine.Slots(at + 1, given));
                }

                var site = arguments[arity == 0 ? next : next - 1].Site;
                if (next == arguments.Length)
                {
                    return isTail ? machine.TailCall(at, arity, site) : machine.Call(at, site);
                }

                function = machine.Call(at, site);
            }
        }
    }

    /// <summary>
    /// <c>e @A</c> with no argument after it. It runs a thunk; any other value lost its Λ with its types.
    /// </summary>
    public sealed class Instantiate(int slot, Code operand, Site? site, bool isTail) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var value = operand.Fetch(machine);
            if (!value.IsThunk)
            {
                return value;
            }

            machine[slot] = value;
            return isTail ? machine.TailCall(slot, 0, site) : machine.Call(slot, site);
        }
    }

    /// <summary>A primitive that is known and has its argument, and so needs no frame.</summary>
    public sealed class Unary(UnaryOperation operation, Code operand, Site? site) : Code
    {
        public override Value Evaluate(Machine machine) =>
            operation(operand.Fetch(machine), new Caller(machine, site));
    }

    /// <summary>A primitive that is known and has both its arguments.</summary>
    public sealed class Binary(int slot, BinaryOperation operation, Code left, Code right, Site? site) : Code
    {
        private readonly bool _rightMayCall = !right.IsLeaf;

        public override Value Evaluate(Machine machine)
        {
            var first = left.Fetch(machine);
            if (_rightMayCall)
            {
                // A census during the call must be able to find it.
                machine[slot] = first;
            }

            return operation(first, right.Fetch(machine), new Caller(machine, site));
        }
    }

    /// <summary>
    /// <c>((ev.0 @f) x).n</c>, which is how a field is read. Compact evidence gives the field's place at once. Any
    /// other tuple stands in the slot while the <paramref name="general"/> code projects and applies it.
    /// </summary>
    public sealed class Select(int slot, Code evidence, Code record, int index, Code general) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var value = evidence.Fetch(machine);
            if (value.Reference is Containment containment)
            {
                return record.Fetch(machine)[containment.PlaceOf(index)];
            }

            machine[slot] = value;
            return general.Evaluate(machine)[index];
        }
    }
}
