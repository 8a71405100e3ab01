using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits the two functions of <see cref="OwnEquality"/>.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class HostEquality
{
    public static Expression Apply(OwnEquality function, Operand x, Operand y) => (x.Origin, y.Origin) switch
    {
        (null, _) or (_, null) => Constant(false),
        var (a, b) when function == OwnEquality.Equal =>
            Call(typeof(HostObject), nameof(HostObject.OwnEquality), null, a, b),
        _ when (x.View, y.View) is ({ } a, { } b) && a.Shape is HostShape.Record { IndirectFields: [] } =>
            Not(AndAlso(IsWhole(a), IsWhole(b))),
        var (a, b) => Call(typeof(HostObject), nameof(HostObject.HaveOwnEquality), null, a, b),
    };

    private static Expression IsWhole(HostView view) => (HostShape.Record)view.Shape switch
    {
        { IsWhole: true, Type.IsSealed: false } record => TypeEqual(view.Host, record.Type),
        var record => Constant(record.IsWhole),
    };
}
