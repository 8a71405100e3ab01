using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Rows.Bridge;
using Rows.Syntax;
using static System.Linq.Expressions.Expression;

namespace Rows.Compiling;

/// <summary>Emits what <see cref="Exporter"/> does, in the same order: it hands back or builds an object.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class HostWriter(Routine routine, Metering metering, HostParts parts)
{
    public Expression Write(Operand value, HostShape shape, Expression site) =>
        routine.Emission.Storages.Of(shape).HoldsFunction
            ? throw new NotEmitted("a function is handed to the host")
            : Write(value, shape, new HostPath(shape, site, []));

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
        _ when StackGuard.IsLow => StackGuard.Continue(Write, value, shape, path),
        HostShape.Unit => Default(typeof(ValueTuple)),
        HostShape.Text => new Texts(routine, metering).Flat(value.First),
        HostShape.Int integer => Unwidened(value.First, shape.Type) ?? Narrow(value.First, integer, path),
        HostShape.Float => Unwidened(value.First, shape.Type) ?? Round(value.First, shape.Type, path),
        HostShape.Enum choice => Case(parts.Tag(value), choice),
        HostShape.Option option => Choose(value, shape.Type, (tag, content) =>
            tag == 0 ? Default(shape.Type) : Wrap(Write(content(), option.Content, path), option)),
        HostShape.Newtype => HandBack(value.First, shape),
        HostShape.Record or HostShape.Hierarchy or HostShape.List => HandBackOrBuild(value, shape, path),
        _ => value.First,
    };

    private static Expression Wrap(Expression content, HostShape.Option option) =>
        option.Wrapper is { Some: var some } ? Call(some, content) : content;

    private ParameterExpression HandBack(Expression origin, HostShape shape) =>
        routine.Store(Convert(Call(origin, nameof(HostObject.HandBack), null, Constant(shape)), shape.Type));

    private Expression HandBackOrBuild(Operand value, HostShape shape, HostPath path)
    {
        if (value.View is { Shape.CanChange: false } view && shape.Type.IsAssignableFrom(view.Shape.Type))
        {
            return Convert(view.Host, shape.Type);
        }

        if (value.Origin is not { } origin)
        {
            return Build(value, shape, path);
        }

        // The code to build a type is as large as the type, so a program that only passes it on has none.
        if (!(routine.Emission.Request.Built ?? throw NotEmitted.LongResidue()).Contains(shape))
        {
            return HandBack(origin, shape);
        }

        var (join, build) = (new Destination.Join(routine, Storage.Scalar(shape.Type)), Label());
        var fits = Call(origin, nameof(HostObject.Fits), null, Constant(shape));
        routine.JumpIf(OrElse(ReferenceEqual(origin, Constant(null)), Not(fits)), build);
        join.Deliver(Leaf(HandBack(origin, shape)));
        routine.Mark(build);
        join.Deliver(Leaf(Build(value, shape, path)));
        return join.Arrive().First;
    }

    private static Operand Leaf(Expression host) => new(Storage.Scalar(host.Type), [host]);

    // A program that could come to an obstacle was refused, but a case that it never gives may have one.
    private Expression Build(Operand value, HostShape shape, HostPath path) => shape switch
    {
        _ when routine.Emission.Boundary.Obstacle(shape) is { } obstacle => Refuse(shape, obstacle, path),
        HostShape.Record record => Build(value, record, path),
        HostShape.List list => Build(value, list, path),
        _ => Choose(
            value, shape.Type, (tag, payload) => Write(payload(), ((HostShape.Hierarchy)shape).Cases[tag].Shape, path)),
    };

    private DefaultExpression Refuse(HostShape shape, Diagnostic obstacle, HostPath path)
    {
        routine.Add(routine.Failure(path.Site, _ => obstacle));
        return Default(shape.Type);
    }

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

    private Expression Choose(Operand sum, Type type, Func<int, Func<Operand>, Expression> arm)
    {
        var join = new Destination.Join(routine, Storage.Scalar(type));
        parts.Switch(sum, (tag, payload) => join.Deliver(Leaf(Convert(arm(tag, payload), type))));
        return join.Arrive().First;
    }

    private ParameterExpression Build(Operand value, HostShape.Record record, HostPath path)
    {
        var construction = record.Building.Construction!;
        var places = construction.Places.Distinct().ToList();
        var fields = places.ConvertAll(place =>
            Write(parts.Field(value, place), record.Fields[place].Shape, path.Enter(record.Fields[place].Label)));
        return HostCode.Run(
            routine, fields, given => Construct(record, construction, places.Zip(given).ToDictionary()));
    }

    private static Expression Construct(HostShape.Record record, Construction way, Dictionary<int, Expression> fields)
    {
        Expression[] arguments =
        [
            .. way.Arguments.Select(place => fields[place]),
            .. way.Rest is null ? [] : (Expression[])[Construct(record, way.Rest, fields)],
        ];
        Expression made = way.Constructor is not { } constructor
            ? Default(record.Type)
            : New(constructor, arguments.Zip(constructor.GetParameters(), (one, to) => Convert(one, to.ParameterType)));
        var host = Variable(made.Type);
        var setters = way.Assigned.Select(place => Call(host, record.Fields[place].Setter!, fields[place]));
        return way.Assigned.IsEmpty ? made : Block([host], [Assign(host, made), .. setters, host]);
    }

    private ParameterExpression Build(Operand value, HostShape.List list, HostPath path)
    {
        var (link, element) = (routine.Store(parts.Links(value)), value.Storage.Parts[0]);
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
                : HostCode.Run(routine, [items], given => Invoke(Constant(list.FromArray), given[0]));
        return routine.Store(Convert(made, list.Type));
    }
}
