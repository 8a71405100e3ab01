using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;

namespace Rows.Compiling;

/// <summary>
/// The prelude writes <c>x &lt; y</c> and <c>x == y</c> as tests of a three-way comparison. That is therefore left
/// unevaluated in its leaf, so that a test of it can become the one instruction or the <c>Equals</c> that it means.
/// </summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class Comparisons
{
    public static Expression Compare(Routine routine, Expression a, Expression b)
    {
        // A comparison is -1, 0 or 1, and so is its own sign.
        if (Operands(a) is not null && b is ConstantExpression { Value: 0L })
        {
            return a;
        }

        Expression Settled(Expression operand) => Operands(operand) is null ? operand : routine.Store(operand);
        var method = a.Type == typeof(long) ? nameof(Operations.CompareInts)
            : a.Type == typeof(double) ? nameof(Operations.CompareFloats)
            : nameof(Operations.CompareTexts);
        return Expression.Call(typeof(Operations), method, null, Settled(a), Settled(b));
    }

    public static Expression Equal(Expression a, Expression b) => (Operands(a), (b as ConstantExpression)?.Value) switch
    {
        // Unlike ==, Equals holds NaN equal to itself, as the comparison does.
        (var (x, y), 0L) when x.Type == typeof(double) =>
            Expression.Call(x, typeof(double).GetMethod(nameof(double.Equals), [typeof(double)])!, y),
        (var (x, y), 0L) => Expression.Equal(x, y),
        (var (x, y), -1L) when x.Type == typeof(long) => Expression.LessThan(x, y),
        (var (x, y), 1L) when x.Type == typeof(long) => Expression.GreaterThan(x, y),
        _ => Expression.Equal(a, b),
    };

    private static (Expression, Expression)? Operands(Expression leaf) =>
        leaf is MethodCallExpression { Arguments: [var x, var y] } call
            && call.Method.DeclaringType == typeof(Operations)
            ? (x, y)
            : null;
}
