using Rows.Syntax;

namespace Rows.Target.FwEvaluation;

internal delegate Value UnaryOperation(Value operand, Caller caller);

internal delegate Value BinaryOperation(Value left, Value right, Caller caller);

/// <summary>Who called a primitive: the run that pays for its work, and the application to blame if it fails.</summary>
internal readonly record struct Caller(Machine Machine, Site? Site)
{
    public Fault Fail(Diagnostic error)
    {
        Machine.Site = Site ?? Machine.Site;
        return new Fault(error);
    }

    /// <summary>Holds a new list or text to the limit on one value's size.</summary>
    public void RequireSize(long size)
    {
        var limit = Machine.Budget.Limits.ValueSize;
        if (size > limit)
        {
            throw Fail(TextErrors.LimitPassed(default, nameof(Limits.ValueSize), limit));
        }
    }
}

/// <summary>A name that is always in scope.</summary>
internal sealed class Primitive(string type, Value value)
{
    /// <summary>Parsed when first asked for, since a program uses few of the primitives.</summary>
    public FwType Type => field ??= FwParser.ParseType(type).Value;

    public Value Value { get; } = value;
}

/// <summary>A function that calls no other, so the compiler can run its operation in place.</summary>
internal sealed class UnaryFunction(UnaryOperation operation) : Function(1)
{
    public UnaryOperation Operation { get; } = operation;

    public override Value Invoke(Machine machine) => Operation(machine[1], new Caller(machine, null));
}

/// <inheritdoc cref="UnaryFunction"/>
internal sealed class BinaryFunction(BinaryOperation operation) : Function(2)
{
    public BinaryOperation Operation { get; } = operation;

    public override Value Invoke(Machine machine) => Operation(machine[1], machine[2], new Caller(machine, null));
}
