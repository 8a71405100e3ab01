using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>A host's delegate as a value.</summary>
/// <param name="target">The delegate.</param>
/// <param name="shape">Its shape.</param>
/// <param name="origin">The place to blame for a call that has no place of its own.</param>
/// <param name="boundary">What the program's crossings share.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostFunction(Delegate target, HostShape.Function shape, SourceSpan origin, Boundary boundary)
    : Function(shape.Parameters.Length)
{
    private readonly bool _needsCaller = !OpaqueValue.RunsAnywhere(target);

    public Delegate Target => target;

    public override Value Invoke(Machine machine) => _needsCaller
        ? StackThread.OnCaller(static call => call.Function.Call(call.machine), (Function: this, machine))
        : Call(machine);

    // Parallel.For and PLINQ wrap what a callback throws, but a fault of the program is not the host's exception.
    private static RowsException? FaultIn(AggregateException failures, Budget run) =>
        failures.Flatten().InnerExceptions is [RowsException first, ..] all
        && all.All(failure => (failure as RowsException)?.Run == run)
            ? first
            : null;

    private Value Call(Machine machine)
    {
        var crossing = Crossing.ToHost(machine, origin, boundary);
        try
        {
            var arguments = new object?[shape.TakesNothing ? 0 : Arity];
            for (var i = 0; i < arguments.Length; i++)
            {
                arguments[i] = Exporter.Export(machine[i + 1], shape.Parameters[i], crossing, machine);
            }

            var result = shape.Invoke.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            return Importer.Import(result, shape.Result, crossing, machine);
        }
        catch (AggregateException failures) when (FaultIn(failures, machine.Budget.Run) is { } fault)
        {
            throw new Fault(fault.Diagnostics[0]);
        }
        catch (AggregateException) when (machine.Budget.Cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(machine.Budget.Cancellation);
        }
        catch (Exception failure) when (HostExceptions.Mark(failure, crossing.Span))
        {
            throw new UnreachableException();
        }
        finally
        {
            crossing.Return();
        }
    }
}
