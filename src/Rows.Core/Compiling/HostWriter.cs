using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Syntax;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits what <see cref="Exporter"/> does, in the same order: it builds a host's object from leaves.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostWriter(Routine routine, Metering metering)
{
    public Expression Write(Operand value, HostShape shape, Expression site)
    {
        // A shape that has a storage is shallow, so this walk needs no guard.
        return routine.Emission.Storages.Of(shape).HoldsFunction
            ? throw new NotEmitted("a function that is handed to the host")
            : Write(value, shape, new HostPath(shape, site, []));
    }

    // A number that goes back to the type it came from needs no check.
    private static Expression? Unwidened(Expression leaf, Type type) => leaf switch
    {
        _ when leaf.Type == type => leaf,
        UnaryExpression { NodeType: ExpressionType.Convert, Operand: var narrow } when narrow.Type == type => narrow,
        _ => null,
    };

    private static Expression Case(Expression tag, HostShape.Enum choice)
    {
        if (HostReader.CountsFromZero(choice))
        {
            return Convert(tag, choice.Type);
        }

        var values = Array.CreateInstance(choice.Type, choice.Cases.Length);
        Array.Copy(choice.Cases.Select(item => item.Value).ToArray(), values, values.Length);
        return ArrayIndex(Constant(values), tag);
    }

    private Expression Write(Operand value, HostShape shape, HostPath path) => shape switch
    {
        HostShape.Unit => value.Pack(),
        HostShape.Int integer => Unwidened(value.First, shape.Type) ?? Narrow(value.First, integer, path),
        HostShape.Float => Unwidened(value.First, shape.Type) ?? Round(value.First, shape.Type, path),
        HostShape.Record record => Build(value, record, path),
        HostShape.Enum choice => Case(value.First, choice),
        HostShape.Hierarchy { Cases: var cases } =>
            Choose(value, shape.Type, tag => Build(value.Part(tag), cases[tag].Shape, path)),
        HostShape.Option option =>
            Choose(
                value, shape.Type, tag => tag == 0 ? Default(shape.Type) : Write(value.Part(1), option.Content, path)),
        HostShape.List list => Build(value, list, path),
        _ => value.First,
    };

    private UnaryExpression Narrow(Expression number, HostShape.Int shape, HostPath path)
    {
        path.FailIf(
            routine,
            OrElse(LessThan(number, Constant(shape.Least)), GreaterThan(number, Constant(shape.Greatest))),
            number,
            (where, value) => BridgeErrors.OutOfRange(where, Literals.Integer((long)value), shape.Type));
        return Convert(number, shape.Type);
    }

    private ParameterExpression Round(Expression number, Type type, HostPath path)
    {
        var narrow = routine.Store(Convert(number, type));
        path.FailIf(
            routine,
            AndAlso(
                Call(type, nameof(double.IsInfinity), null, narrow), Call(
                    typeof(double), nameof(double.IsFinite), null, number)),
            number,
            (where, value) => BridgeErrors.OutOfRange(where, Literals.Float((double)value), type));
        return narrow;
    }

    private Expression Choose(Operand sum, Type type, Func<int, Expression> arm)
    {
        var join = new Destination.Join(routine, Storage.Scalar(type));
        routine.Switch(
            sum.First, sum.Storage.Parts.Length, tag => join.Deliver(Operand.Scalar(Convert(arm(tag), type))));
        return join.Arrive().First;
    }

    private ParameterExpression Build(Operand value, HostShape.Record record, HostPath path)
    {
        Expression Field(int place) =>
            Write(value.Part(place), record.Fields[place].Shape, path.Enter(record.Fields[place].Label));

        var (constructor, arguments, assigned) = record.Construction!;
        var host = routine.Store(constructor is null
            ? Default(record.Type)
            : New(constructor, [.. arguments.Zip(
                constructor.GetParameters(), (place, parameter) => Convert(Field(place), parameter.ParameterType))]));
        foreach (var place in assigned)
        {
            routine.Add(Assign(MakeMemberAccess(host, record.Fields[place].Member), Field(place)));
        }

        return host;
    }

    private ParameterExpression Build(Operand value, HostShape.List list, HostPath path)
    {
        var (link, element) = (routine.Store(value.First), value.Storage.Parts[0]);
        var length = Call(typeof(Operations), nameof(Operations.Length), [element.Packed], link);
        var items = routine.Store(NewArrayBounds(list.Element.Type, length));
        metering.Repeating(() => metering.MadeArray(items, element));
        routine.For(ArrayLength(items), index =>
        {
            var item =
                Write(Operand.Unpack(element, Field(link, nameof(Link<>.Head))), list.Element, path.Enter(index));
            routine.Add(Assign(ArrayAccess(items, index), item));
            routine.Add(Assign(link, Field(link, nameof(Link<>.Tail))));
            metering.Step(path.Site);
        });

        var plain = typeof(List<>).MakeGenericType(list.Element.Type);
        Expression made = list.Type == items.Type ? items
            : list.Type.IsAssignableFrom(plain)
                ? New(plain.GetConstructor([typeof(IEnumerable<>).MakeGenericType(list.Element.Type)])!, items)
                : Invoke(Constant(list.FromArray), items);
        return routine.Store(Convert(made, list.Type));
    }
}
