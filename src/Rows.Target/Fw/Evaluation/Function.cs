namespace Rows.Target.FwEvaluation;

/// <summary>A function of several arguments at once. One of none is a thunk: a Λ waiting for its type.</summary>
internal abstract class Function(int arity) : HeapValue
{
    public int Arity { get; } = arity;

    /// <summary>Runs on the arguments in the machine's current frame. It may ask for a tail call.</summary>
    public abstract Value Invoke(Machine machine);
}

/// <summary>A flat closure: code, and a copy of each variable that the code uses from outside.</summary>
internal sealed class Closure(int arity, int frameSize, Code body, Value[] captured) : Function(arity)
{
    public Code Body { get; } = body;

    public Value[] Captured { get; } = captured;

    public override Value Invoke(Machine machine)
    {
        machine.Reserve(frameSize);
        return Body.Evaluate(machine);
    }
}

/// <summary>A function with some of its arguments. They form a chain, so that giving one more copies none.</summary>
internal sealed class PartialApplication(Function function, Value[] arguments)
    : Function(function.Arity - arguments.Length)
{
    private readonly Function _function = function;
    private readonly Function _target = (function as PartialApplication)?._target ?? function;
    private readonly Value[] _arguments = arguments;

    public override Value Invoke(Machine machine)
    {
        var held = _target.Arity - Arity;
        machine.Reserve(1 + _target.Arity);
        machine.Move(from: 1, to: 1 + held, Arity);
        for (var link = this; link is not null; link = link._function as PartialApplication)
        {
            held -= link._arguments.Length;
            link._arguments.CopyTo(machine.Slots(1 + held, link._arguments.Length));
        }

        machine[0] = Value.Of(_target);
        return _target.Invoke(machine);
    }
}
