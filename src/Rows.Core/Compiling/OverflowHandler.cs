using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Target;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>
/// The one handler that turns a method's overflows into errors. The processor's flag is far cheaper than a test of
/// signs. With a handler for each operation, the JIT would put a throw after each, and a loop would jump over them all.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class OverflowHandler
{
    private static readonly ConstantExpression NoSite = Constant(-1);

    private readonly Routine _routine;
    private readonly ParameterExpression _site;

    public OverflowHandler(Routine routine)
    {
        (_routine, _site) = (routine, routine.Variable(typeof(int)));
        Disarm = Arm(NoSite);
    }

    /// <summary>The statement after a run of arithmetic, so that an overflow in the host's code goes by.</summary>
    public Expression Disarm { get; }

    /// <summary>The statement before an operation.</summary>
    public Expression Arm(Expression site) => Assign(_site, site);

    public List<Expression> Around(List<Expression> statements) =>
    [
        Disarm,
        TryCatch(
            Block(typeof(void), statements),
            Catch(
                typeof(OverflowException), _routine.Failure(_site, _ => FwErrors.Overflow()), NotEqual(_site, NoSite))),
    ];
}
