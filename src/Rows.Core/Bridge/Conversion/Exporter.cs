using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Converts a value to a host's object.</summary>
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
        HostShape.Record record => Build(value, record),
        HostShape.Enum choice => choice.Cases[value.Tag].Value,
        HostShape.Hierarchy hierarchy => Build(value.Payload, hierarchy.Cases[value.Tag].Shape),
        HostShape.Option option => value.Kind == ValueKind.None ? null : Convert(value.Payload, option.Content),
        HostShape.List list => Build(value, list),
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

    private object Build(Value value, HostShape.Record record)
    {
        object? Field(int place)
        {
            _path.Enter(record.Fields[place].Label);
            var field = Convert(value[place], record.Fields[place].Shape);
            _path.Leave();
            return field;
        }

        var (constructor, arguments, assigned) = record.Construction!;
        var host = constructor?.Invoke(Unwrapped, null, [.. arguments.Select(Field)], null)
            ?? RuntimeHelpers.GetUninitializedObject(record.Type);
        foreach (var place in assigned)
        {
            ((PropertyInfo)record.Fields[place].Member).SetValue(host, Field(place), Unwrapped, null, null, null);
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

        return list.FromArray!(items);
    }

    private Fault OutOfRange(string number, Type type) =>
        new(BridgeErrors.OutOfRange(_path.From(HostType.Show(_root.Type)), number, type));
}
