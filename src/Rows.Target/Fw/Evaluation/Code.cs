using System.Runtime.CompilerServices;

namespace Rows.Target.FwEvaluation;

/// <summary>
/// A term with its types erased and its variables resolved. Code is immutable, so runs and threads share it.
/// </summary>
internal abstract class Code
{
    /// <summary>
    /// Whether this only fetches a value: it makes no call, cannot fail, and uses no stack to speak of.
    /// </summary>
    public bool IsLeaf => this is Constant or Local or Captured;

    /// <summary>Gives the value or, in tail position only, a request for a tail call.</summary>
    public abstract Value Evaluate(Machine machine);

    /// <summary>As <see cref="Evaluate"/>. Most operands are locals or constants, which need no virtual call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Fetch(Machine machine) => this switch
    {
        Local local => machine[local.Slot],
        Constant constant => constant.Value,
        _ => Evaluate(machine),
    };

    public sealed class Constant(Value value) : Code
    {
        public Value Value { get; } = value;

        public override Value Evaluate(Machine machine) => Value;
    }

    public sealed class Local(int slot) : Code
    {
        public int Slot { get; } = slot;

        public override Value Evaluate(Machine machine) => machine[Slot];
    }

    public sealed class Captured(int index) : Code
    {
        public override Value Evaluate(Machine machine) => ((Closure)machine[0].Reference!).Captured[index];
    }

    /// <summary>A variable that the context gave a type and no value.</summary>
    public sealed class Assumed(string name, SourceSpan span) : Code
    {
        public override Value Evaluate(Machine machine) => throw new Fault(FwErrors.NoValue(span, name));
    }

    public sealed class Lambda(int arity, int frameSize, Code body, Code[] captures) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var captured = new Value[captures.Length];
            for (var i = 0; i < captured.Length; i++)
            {
                captured[i] = captures[i].Fetch(machine);
            }

            return machine.Made(Value.Of(new Closure(arity, frameSize, body, captured)), captured.Length, objects: 3);
        }
    }

    public sealed class Let(int slot, Code value, Code body) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            machine[slot] = value.Evaluate(machine);
            return body.Evaluate(machine);
        }
    }

    /// <summary>
    /// The right side of a <c>letrec</c> that is data. Its closures capture the cell, and read it only later.
    /// </summary>
    public sealed class Knot(int slot, Code value) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var cell = new Cell();
            machine[slot] = Value.Of(cell);
            return cell.Content = value.Evaluate(machine);
        }
    }

    public sealed class ReadCell(Code cell) : Code
    {
        public override Value Evaluate(Machine machine) => ((Cell)cell.Evaluate(machine).Reference!).Content;
    }

    public sealed class If(Code condition, Code then, Code otherwise) : Code
    {
        public Code Condition { get; } = condition;

        public Code Then { get; } = then;

        public Code Otherwise { get; } = otherwise;

        public override Value Evaluate(Machine machine) =>
            (Condition is IntTest test ? test.Holds(machine) : Condition.Evaluate(machine).AsBool)
                ? Then.Fetch(machine)
                : Otherwise.Fetch(machine);
    }

    public sealed class Tuple(Code[] items) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var values = new Value[items.Length];
            var tuple = machine.Made(Value.Tuple(values), values.Length);
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = items[i].Fetch(machine);
            }

            return tuple;
        }
    }

    public sealed class List(Tuple items) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var values = (Value[])items.Evaluate(machine).Reference!;
            machine.Budget.CheckValueSize(values.Length);
            return Value.List(values, machine.Budget);
        }
    }

    public sealed class Project(Code operand, int index) : Code
    {
        public Code Operand { get; } = operand;

        public int Index { get; } = index;

        public override Value Evaluate(Machine machine) => Operand.Fetch(machine)[Index];
    }

    public sealed class Inject(int tag, Code operand) : Code
    {
        public override Value Evaluate(Machine machine) => machine.Made(Value.Inject(tag, operand.Fetch(machine)), 1);
    }

    /// <summary>
    /// Each arm is the body of a branch, and finds the payload in the slot. A branch that has to be computed is
    /// among the <paramref name="computed"/>, whose values go in the slots after that, and its arm calls it.
    /// </summary>
    public sealed class Case(int slot, Code scrutinee, Code[] computed, Code[] arms) : Code
    {
        public override Value Evaluate(Machine machine)
        {
            var injection = scrutinee.Evaluate(machine);
            machine[slot] = injection.Payload;
            for (var i = 0; i < computed.Length; i++)
            {
                machine[slot + 1 + i] = computed[i].Evaluate(machine);
            }

            return arms[injection.Tag].Evaluate(machine);
        }
    }

    /// <summary>
    /// Checks the stack. The compiler puts one at every so many levels of a deep term, and not at each.
    /// </summary>
    public sealed class Guarded(Code inner) : Code
    {
        public override Value Evaluate(Machine machine) =>
            StackGuard.IsLow ? StackGuard.Continue(inner.Evaluate, machine) : inner.Evaluate(machine);
    }
}
