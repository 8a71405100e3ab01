using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>Emits the uses of what the host registered, and the calls of its delegates.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostCalls(Routine routine, Metering metering)
{
    public HostReader Reader { get; } = new(routine, metering);

    public HostWriter Writer { get; } = new(routine, metering);

    // A record or a list was copied when it was registered, and the host may have changed its own since.
    public Operand Constant(HostConstant constant) =>
        constant is HostConstant.Registered
        {
            Shape: HostShape.Function or HostShape.Bool or HostShape.Int
            or HostShape.Float or HostShape.Text or HostShape.Enum or HostShape.Opaque
        } known
            ? Reader.Read(Expression.Constant(known.Host, known.Shape.Type), known.Shape, Scope.Empty.Site)
            : throw new NotEmitted("a registered record or list, or a recursive type of the host");

    /// <summary>Gives a delegate one more argument, and calls it if that was the last.</summary>
    public Operand Apply(Operand function, Operand argument, Expression site)
    {
        var shape = function.Storage.Function!;
        var applied = new Operand(
            Storage.Delegate(shape, [.. function.Storage.Parts, argument.Storage]),
            [.. function.Leaves, .. argument.Leaves]);
        return applied.Storage.Parts.Length < shape.Parameters.Length
            ? applied
            : routine.CallingHost(site, () => Call(applied, shape, site));
    }

    // The JIT can inline a static method, such as the equality of an opaque type, but not a call of a delegate.
    private static Expression Invocation(Expression target, Expression[] arguments) =>
        target is ConstantExpression { Value: Delegate { HasSingleTarget: true, Target: null, Method: var method } }
        && method is { IsStatic: true, DeclaringType: not null }
        && method.GetParameters().Length == arguments.Length
            ? Expression.Call(method, arguments)
            : Expression.Invoke(target, arguments);

    private Operand Call(Operand applied, HostShape.Function shape, Expression site)
    {
        var call = Invocation(
            applied.First,
            shape.TakesNothing
                ? []
                : [.. shape.Parameters.Select((parameter, i) => Writer.Write(applied.Part(i), parameter, site))]);
        if (routine.Emission.HostMayRun)
        {
            metering.BeforeHostRuns();
        }

        if (shape.Result is not HostShape.Unit)
        {
            return Reader.Read(routine.Store(Expression.Convert(call, shape.Result.Type)), shape.Result, site);
        }

        routine.Add(call);
        return Operand.Tuple([]);
    }
}
