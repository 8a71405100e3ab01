using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>A function value as a delegate, which converts its arguments and runs the evaluator at each call.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class EvaluatedDelegate
{
    private static readonly ConditionalWeakTable<Type, Func<Func<object?[], object?>, Delegate>> Adapters = [];

    public static Delegate Of(Value function, HostShape.Function shape, Crossing origin)
    {
        var (limits, span, boundary) = (origin.Budget.Limits, origin.Span, origin.Boundary);
        var adapter = Adapters.GetOrAdd(shape.Type, static (_, shape) => Adapter(shape), shape);
        return adapter(arguments => Call(function, shape, Crossing.FromHost(limits, span, boundary), arguments));
    }

    private static object? Call(Value function, HostShape.Function shape, Crossing crossing, object?[] arguments)
    {
        Fault failed;
        try
        {
            var values = new Value[shape.Parameters.Length];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = Importer.Import(shape.TakesNothing ? null : arguments[i], shape.Parameters[i], crossing);
            }

            var result = Machine.Run(crossing.Budget, machine => machine.Apply(0, function, values), crossing.Depth);
            return Exporter.Export(result, shape.Result, crossing);
        }
        catch (Fault fault)
        {
            failed = fault;
        }
        catch (Exception failure) when (HostExceptions.Mark(failure, crossing.Span))
        {
            throw new UnreachableException();
        }
        finally
        {
            crossing.Budget.Join();
        }

        throw new RowsException([failed.Diagnostic.OrAt(crossing.Span)]) { Run = crossing.Budget.Run };
    }

    // call => (p₁, …, pₙ) => (R)call([p₁, …, pₙ]). Where no code can be generated, .NET interprets this.
    private static Func<Func<object?[], object?>, Delegate> Adapter(HostShape.Function shape)
    {
        var call = Expression.Parameter(typeof(Func<object?[], object?>));
        var parameters =
            Array.ConvertAll(shape.Invoke.GetParameters(), item => Expression.Parameter(item.ParameterType));
        var result = Expression.Invoke(
            call, Expression.NewArrayInit(
                typeof(object), parameters.Select(item => Expression.Convert(item, typeof(object)))));
        Expression body = shape.Result is HostShape.Unit ? result : Expression.Convert(result, shape.Invoke.ReturnType);
        return Expression.Lambda<Func<Func<object?[], object?>, Delegate>>(
            Expression.Lambda(shape.Type, body, parameters), call).Compile();
    }
}
