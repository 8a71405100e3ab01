using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>Emits the uses of what the host registered, and the calls of its delegates.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostCalls(Routine routine, Metering metering)
{
    public HostReader Reader { get; } = new(routine);

    public HostParts Parts { get; } = new(routine);

    public HostWriter Writer => field ??= new(routine, metering, Parts);

    // A record or a list was copied when it was registered, and the host may have changed its own since.
    public Operand Constant(HostConstant constant) => constant switch
    {
        HostConstant.Registered
        {
            Shape: HostShape.Function or HostShape.Bool or HostShape.Int
            or HostShape.Float or HostShape.Text or HostShape.Enum or HostShape.Opaque
        } known => Reader.Read(Expression.Constant(known.Host, known.Shape.Type), known.Shape, Scope.Empty.Site),
        HostConstant.Registered =>
            throw new NotEmitted($"the value '{constant.Name}' is a record, a list or an option"),
        OwnEquality equality => routine.Emission.Storages.Tuple([]) with { Equality = equality },
        _ => throw NotEmitted.RecursiveType(),
    };

    /// <summary>Gives a delegate one more argument, and calls it if that was the last.</summary>
    public Operand Apply(Operand function, Operand argument, Expression site)
    {
        if (function.Equality is { } equality)
        {
            return function.Storage.Parts.IsEmpty
                ? routine.Emission.Storages.Tuple([argument]) with { Equality = equality }
                : Operand.Scalar(routine.Store(HostEquality.Apply(equality, function.Part(0), argument)));
        }

        var shape = function.Storage.Function!;
        var applied = new Operand(
            Storage.Delegate(shape, [.. function.Storage.Parts, argument.Storage]),
            [.. function.Leaves, .. argument.Leaves])
        {
            Known = function.Known.Add(function.Storage.Parts.Length, argument),
        };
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
        var target = applied.First;
        Expression[] arguments = shape.TakesNothing
            ? []
            : [.. shape.Parameters.Select((parameter, i) => Writer.Write(applied.Part(i), parameter, site))];
        Expression[] caller = routine.Emission.HostMayRun ? [metering.Meter, metering.Depth] : [];
        var result = target is ConstantExpression { Value: Delegate known } && OpaqueValue.RunsAnywhere(known)
            ? routine.Store(Invocation(target, arguments))
            : HostCode.Run(routine, [target, .. caller, .. arguments], operands =>
            {
                var call = Invocation(operands[0], [.. operands.Skip(1 + caller.Length)]);
                return Expression.Block(
                    caller is [] ? Expression.Empty() : Metering.BeforeHostRuns(operands[1], operands[2]),
                    call.Type == typeof(void) ? Expression.Block(call, Expression.Default(typeof(ValueTuple))) : call);
            });
        var value = Reader.Read(result, shape.Result, site);
        if (shape.Result is HostShape.List)
        {
            metering.Received(value.Origin!);
        }

        return value;
    }
}
