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
        public Code Head { get; } = head;

        public ReadOnlySpan<Argument> Arguments => arguments;

        public override Value Evaluate(Machine machine)
        {
            var function = Head.Fetch(machine);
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
    /// A tail call of a function by itself, with all its arguments. The function is in slot 0 already.
    /// </summary>
    public sealed class Repeat(int slot, Code[] arguments, Site? site) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            // Later arguments may read the parameters, so all but the last wait in slots of their own.
            var last = arguments.Length - 1;
            for (var i = 0; i < last; i++)
            {
                machine[slot + 1 + i] = arguments[i].Fetch(machine);
            }

            machine[1 + last] = arguments[last].Fetch(machine);
            for (var i = 0; i < last; i++)
            {
                machine[1 + i] = machine[slot + 1 + i];
            }

            return machine.Repeat(site);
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
        public UnaryOperation Operation { get; } = operation;

        public Argument Operand { get; } = new(operand, site);

        public override Value Evaluate(Machine machine) =>
            Operation(Operand.Code.Fetch(machine), new Caller(machine, Operand.Site));
    }

    /// <summary>A primitive that is known and has both its arguments.</summary>
    public sealed class Binary(BinaryOperation operation, Code left, Code right, Site? site) : Code
    {
        public BinaryOperation Operation { get; } = operation;

        public Code Left { get; } = left;

        public Code Right { get; } = right;

        public Site? Site { get; } = site;

        public override Value Evaluate(Machine machine) =>
            Operation(Left.Fetch(machine), Right.Fetch(machine), new Caller(machine, Site));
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
