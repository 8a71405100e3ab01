using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Converts a value to a host's object. One that came from the host is handed back, and not built.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Exporter
{
    private const BindingFlags Unwrapped = BindingFlags.DoNotWrapExceptions;

    private readonly HostShape _root;
    private readonly Crossing _crossing;
    private readonly ValuePath _path;

    private Exporter(HostShape root, Crossing crossing) =>
        (_root, _crossing, _path) = (root, crossing, new ValuePath(crossing.Budget));

    /// <summary>Converts a value, and charges the work to the machine if one is given.</summary>
    public static object? Export(Value value, HostShape shape, Crossing crossing, Machine? machine = null)
    {
        var exporter = new Exporter(shape, crossing);
        var host = exporter.Convert(value, shape);
        machine?.Spend(exporter._path.Items);
        return host;
    }

    private object? Convert(Value value, HostShape shape) => shape switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Convert, value, shape),
        HostShape.Unit => null,
        HostShape.Bool => value.AsBool,
        HostShape.Text => value.ReadText(_crossing.Budget),
        HostShape.Int integer => Narrow(value.AsInt, integer),
        HostShape.Float => Narrow(value.AsFloat, shape.Type),
        HostShape.Record or HostShape.List or HostShape.Hierarchy
            when HeldValues.SourceOf(value) is { } source && source.Fits(shape) => source.HandBack(shape),
        HostShape.Record or HostShape.List when _crossing.Boundary.Obstacle(shape) is { } obstacle =>
            throw new Fault(obstacle),
        HostShape.Record record => Build(value, record),
        HostShape.Enum choice => choice.Cases[value.Tag].Value,
        HostShape.Hierarchy hierarchy => Convert(value.Payload, hierarchy.Cases[value.Tag].Shape),
        HostShape.Option option => Wrap(value, option),
        HostShape.List list => Build(value, list),
        HostShape.Function when value.Reference is HostFunction own && shape.Type.IsInstanceOfType(own.Target) =>
            own.Target,
        HostShape.Function function => EvaluatedDelegate.Of(value, function, _crossing),
        HostShape.Newtype newtype => Convert(value, newtype.Content),
        HostShape.Opaque => ((OpaqueValue)value.Reference!).Content,
        _ => throw new UnreachableException(),
    };

    private object Narrow(long number, HostShape.Int shape) => number >= shape.Least && number <= shape.Greatest
        ? System.Convert.ChangeType(number, shape.Type, CultureInfo.InvariantCulture)
        : throw OutOfRange(Literals.Integer(number), shape.Type);

    private object Narrow(double number, Type type)
    {
        var narrow = type == typeof(float) ? (float)number : type == typeof(Half) ? (Half)number : (object)number;
        var isInfinite = narrow is float single
            ? float.IsInfinity(single)
            : narrow is Half half && Half.IsInfinity(half);
        return isInfinite && double.IsFinite(number) ? throw OutOfRange(Literals.Float(number), type) : narrow;
    }

    private object? Wrap(Value value, HostShape.Option option) => (value.Kind, option.Wrapper) switch
    {
        (ValueKind.None, { IsSome: not null }) => RuntimeHelpers.GetUninitializedObject(option.Type),
        (ValueKind.None, _) => null,
        (_, null) => Convert(value.Payload, option.Content),
        var (_, wrapper) => wrapper.Some.Invoke(null, [Convert(value.Payload, option.Content)]),
    };

    private object Build(Value value, HostShape.Record record)
    {
        var (construction, fields) = (record.Building.Construction!, new object?[record.Fields.Length]);
        foreach (var place in construction.Places)
        {
            _path.Enter(record.Fields[place].Label);
            fields[place] = Convert(value[place], record.Fields[place].Shape);
            _path.Leave();
        }

        return StackThread.OnCaller(way => Construct(record, way, fields), construction);
    }

    private static object Construct(HostShape.Record record, Construction way, object?[] fields)
    {
        object?[] arguments =
        [
            .. way.Arguments.Select(place => fields[place]),
            .. way.Rest is null ? [] : (object[])[Construct(record, way.Rest, fields)],
        ];
        var host = way.Constructor?.Invoke(Unwrapped, null, arguments, null)
            ?? RuntimeHelpers.GetUninitializedObject(record.Type);
        foreach (var place in way.Assigned)
        {
            record.Fields[place].Setter!.Invoke(host, Unwrapped, null, [fields[place]], null);
        }

        return host;
    }

    private object Build(Value value, HostShape.List list)
    {
        var items = Array.CreateInstanceFromArrayType(list.ArrayType, value.Length);
        for (var i = 0; i < items.Length; i++, value = value.Tail)
        {
            _path.Enter(i);
            items.SetValue(Convert(value.Head, list.Element), i);
            _path.Leave();
        }

        return StackThread.OnCaller(list.FromArray!, items);
    }

    private Fault OutOfRange(string number, Type type) =>
        new(BridgeErrors.OutOfRange(_path.From(HostType.Show(_root.Type)), number, type));
}
