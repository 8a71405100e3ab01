using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>A host's record, or an object of a hierarchy, whose type is known where it is used.</summary>
/// <param name="Host">The object that its stored properties are read from.</param>
/// <param name="Shape">Its shape.</param>
/// <param name="Origin">Its <see cref="HostObject"/>, which is made only if this is evaluated.</param>
/// <param name="Path">The way to it.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record HostView(Expression Host, HostShape Shape, Expression Origin, HostPath Path)
{
    /// <summary>A name for it, if it is the same object throughout a call of the delegate.</summary>
    public string? Key { get; init; }

    /// <summary>The view of a <see cref="HostObject"/> that is in a variable.</summary>
    public static HostView Of(ParameterExpression origin, HostShape shape)
    {
        var state = Property(origin, nameof(HostObject.State));
        return new(
            shape.Type.IsValueType ? Unbox(state, shape.Type) : Convert(state, shape.Type),
            shape,
            origin,
            HostPath.From(origin));
    }

    /// <summary>The slot of one of its fields.</summary>
    public HostSlot Field(int place) => new(
        Path.Enter(((HostShape.Record)Shape).Fields[place].Label),
        HostSlot.Within(Origin, Constant(place)),
        Key is null ? null : $"{Key} {Shape.Type.FullName} {place}");
}

/// <summary>A place that generated code reads a host's value from, like a <see cref="HostPlace"/>.</summary>
/// <param name="Path">The way to it.</param>
/// <param name="Enter">Gives the <see cref="HostObject"/> for what is there, at a shape.</param>
/// <param name="Key">A name for it, if it holds the same throughout a call of the delegate.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed record HostSlot(HostPath Path, Func<Expression, HostShape, Expression> Enter, string? Key)
{
    public static Func<Expression, HostShape, Expression> Within(Expression owner, Expression step) => (host, shape) =>
        Call(owner, nameof(HostObject.Child), null, step, Convert(host, typeof(object)), Constant(shape));
}
