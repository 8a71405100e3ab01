using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>A host's delegate as a value.</summary>
/// <param name="target">The delegate.</param>
/// <param name="shape">Its shape.</param>
/// <param name="origin">The place to blame for a call that has no place of its own.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostFunction(Delegate target, HostShape.Function shape, SourceSpan origin)
    : Function(shape.Parameters.Length)
{
    public override Value Invoke(Machine machine)
    {
        var crossing = Crossing.ToHost(machine, origin);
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
