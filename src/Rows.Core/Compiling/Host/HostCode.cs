using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits an expression that runs the host's code, so that it runs on the thread that called.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class HostCode
{
    /// <param name="routine">The method at hand.</param>
    /// <param name="operands">All that the code uses from that method.</param>
    /// <param name="code">Makes the code, given expressions for its operands.</param>
    public static ParameterExpression Run(
        Routine routine, IReadOnlyList<Expression> operands, Func<IReadOnlyList<Expression>, Expression> code)
    {
        var here = code(operands);
        if (!routine.MayLeaveThread)
        {
            return routine.Store(here);
        }

        var given = Parameter(typeof(object[]));
        var there = code([.. operands.Select((operand, i) => Convert(ArrayIndex(given, Constant(i)), operand.Type))]);
        var lambda = Lambda<Func<object[], object>>(Convert(there, typeof(object)), given);
        var compiled = new Lazy<Func<object[], object>>(lambda.Compile);
        Func<object[], object> handBack = values => StackThread.OnCaller(compiled.Value, values);
        var boxed = NewArrayInit(typeof(object), operands.Select(operand => Convert(operand, typeof(object))));
        return routine.Store(Condition(
            Property(null, typeof(StackThread), nameof(StackThread.IsAway)),
            Convert(Invoke(Constant(handBack), boxed), here.Type),
            here));
    }
}
