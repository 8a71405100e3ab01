using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Target.FwEvaluation;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits one method's dealings with the <see cref="Compiling.Meter"/>.</summary>
/// <param name="routine">The method.</param>
/// <param name="given">Its parameter for the meter. Without one, it makes a meter if it needs to.</param>
/// <param name="depth">Its parameter for the calls in progress, unless it starts a call.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Metering(Routine routine, ParameterExpression? given = null, Expression? depth = null)
{
    private const int MostInRegisters = 12;

    private ParameterExpression? _meter;
    private ParameterExpression? _fuel;

    // Code that runs once in a call does a bounded amount of work, so only that in a loop or a function is charged.
    private int _repeating;

    public Expression Meter => given ?? (_meter ??= routine.Variable(typeof(Meter)));

    public Expression Depth => depth ?? Property(Meter, nameof(Compiling.Meter.Depth));

    private Expression Fuel => _fuel ??= routine.Variable(typeof(long));

    private Expression Handed => Field(Meter, nameof(Compiling.Meter.Fuel));

    private bool IsRepeating => given is not null || _repeating > 0;

    /// <summary>The method's body, with the steps taken from the meter at its start and put back at its end.</summary>
    public BlockExpression Finish(Expression result)
    {
        if (given is not null)
        {
            HandOver();
            return routine.Finish([Assign(Fuel, Handed)], result);
        }

        var create = New(typeof(Meter).GetConstructor([typeof(Sites)])!, Constant(routine.Emission.Sites));
        return routine.Finish(_meter is null ? [] : [Assign(_meter, create), Assign(Fuel, Handed)], result);
    }

    public static Expression BeforeHostRuns(Expression meter, Expression depth) =>
        Call(meter, nameof(Compiling.Meter.Wait), null, depth);

    public void Repeating(Action emit)
    {
        _repeating++;
        emit();
        _repeating--;
    }

    /// <summary>Counts a call or a turn of a loop, and gives the test of whether a step was in hand for it.</summary>
    public Expression TakeStep()
    {
        routine.Add(PreDecrementAssign(Fuel));
        return GreaterThanOrEqual(Fuel, Constant(0L));
    }

    /// <summary>
    /// Settles at the head of a loop. The JIT keeps a number on the stack if it lives across a call, however rare. So
    /// the loop's numbers are put away for the call, and fetched after it.
    /// </summary>
    public void SettleIfDue(Expression site, IEnumerable<Expression> variables)
    {
        Expression[] numbers = [.. variables.Where(variable => variable.Type.IsPrimitive).Take(MostInRegisters)];
        var packed = Packing.Pack(numbers);
        var kept = routine.Variable(packed.Type);
        var fetched = Packing.Unpack(kept, Array.ConvertAll(numbers, number => number.Type));
        var settle = Call(Meter, nameof(Compiling.Meter.SettleKeeping), [kept.Type], Fuel, site, kept);
        IfDue(Block([Assign(kept, packed), Assign(Fuel, settle), .. numbers.Zip(fetched, Assign)]));
    }

    public void Step(Expression site)
    {
        TakeStep();
        IfDue(Assign(Fuel, Call(Meter, nameof(Compiling.Meter.Settle), null, Fuel, site)));
    }

    /// <summary>Leaves the steps in the meter, for another method to go on with.</summary>
    public void HandOver() => routine.Add(Assign(Handed, Fuel));

    public void TakeBack() => routine.Add(Assign(Fuel, Handed));

    /// <summary>Counts the work of going through some characters.</summary>
    public void Read(Expression characters)
    {
        if (IsRepeating)
        {
            routine.Add(SubtractAssign(Fuel, Divide(characters, Constant((long)Machine.CharactersPerStep))));
        }
    }

    public void MadeText(Expression made, Expression characters)
    {
        Read(characters);
        Made(made, Multiply(characters, Constant((long)sizeof(char))));
    }

    /// <summary>Counts a link or a box. A link's length takes a word beside its tail.</summary>
    public void MadeObject(Expression made, Storage content) => Made(made, Constant(sizeof(long) + content.Bytes));

    /// <summary>Counts an array for the host, whose items are each taken to be an object of their own.</summary>
    public void MadeArray(Expression items, Storage item) => Made(
        items, Multiply(Convert(ArrayLength(items), typeof(long)), Constant(LiveData.BytesPerObject + item.Bytes)));

    /// <summary>Counts the items of a list that a host's function gave.</summary>
    public void Received(Expression list)
    {
        var most = Constant(routine.Emission.Limits.ValueSize);
        var count = Call(typeof(Math), nameof(Math.Min), null, Property(list, nameof(HostObject.Count)), most);
        var items = routine.Store(Convert(count, typeof(long)));
        routine.Add(SubtractAssign(Fuel, items));
        Made(list, Multiply(items, Constant((long)Value.Bytes)));
    }

    private void IfDue(Expression settle) => routine.Add(IfThen(LessThan(Fuel, Constant(0L)), settle));

    private void Made(Expression made, Expression contentBytes)
    {
        if (IsRepeating)
        {
            var bytes = Add(contentBytes, Constant((long)LiveData.BytesPerObject));
            routine.Add(IfThen(
                LessThan(SubtractAssign(Field(Meter, nameof(Compiling.Meter.UntilSample)), bytes), Constant(0L)),
                Assign(Fuel, Call(Meter, nameof(Compiling.Meter.Sample), null, made, Fuel))));
        }
    }
}
