using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace Rows.Compiling;

/// <summary>
/// Holds a generated method's frame to a bound. Besides each variable, the JIT may give a slot of its own to each value
/// that it cannot keep on its evaluation stack, and in a large method it shares none of them.
/// </summary>
/// <param name="most">The bound, in bytes.</param>
internal sealed class FrameSize(int most) : ExpressionVisitor
{
    private int _bytes;

    public void Add(Type slot)
    {
        if ((_bytes += Math.Max(slot.IsValueType ? RuntimeHelpers.SizeOf(slot.TypeHandle) : 0, IntPtr.Size)) > most)
        {
            throw NotEmitted.LargeFrame();
        }
    }

    public override Expression? Visit(Expression? node)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue<Expression?, Expression?>(Visit, node);
        }

        var slots = node switch
        {
            BlockExpression block => block.Variables.Select(variable => variable.Type),
            IArgumentProvider call => Enumerable.Range(0, call.ArgumentCount).Select(i => call.GetArgument(i).Type)
                .Where(IsStruct).Append(node.Type),
            ConditionalExpression or NewArrayExpression or TypeBinaryExpression or { NodeType: ExpressionType.Coalesce }
                or MemberExpression { Member: System.Reflection.PropertyInfo } => [node.Type],
            UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.Unbox, Type.IsPrimitive: false } =>
                [node.Type],
            DefaultExpression when IsStruct(node.Type) => [node.Type],
            _ => [],
        };
        slots.Where(slot => slot != typeof(void)).ToList().ForEach(Add);
        return base.Visit(node);
    }

    private static bool IsStruct(Type type) => type is { IsValueType: true, IsPrimitive: false, IsEnum: false };
}
