using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Converts a host's object to a value.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class Importer
{
    private static readonly Value Unit = Value.Tuple([]);

    private readonly HostShape _root;
    private readonly Crossing _crossing;
    private readonly ValuePath _path;

    // The objects of recursive types, null while in hand: this finds cycles, and keeps what is shared shared.
    private Dictionary<HostShape, Dictionary<object, Value?>>? _met;

    private Importer(HostShape root, Crossing crossing) =>
        (_root, _crossing, _path) = (root, crossing, new ValuePath(crossing.Budget));

    private string Path => _path.From(HostType.Show(_root.Type));

    /// <summary>Converts an object, and charges its items to the machine if one is given.</summary>
    public static Value Import(object? host, HostShape shape, Crossing crossing, Machine? machine = null)
    {
        var importer = new Importer(shape, crossing);
        var value = importer.Convert(host, shape);
        machine?.Spend(importer._path.Items);
        return value;
    }

    private Value Convert(object? host, HostShape shape) => shape switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(Convert, host, shape),
        HostShape.Unit => Unit,
        HostShape.Option option => host is null ? Value.None : Value.Some(Convert(host, option.Content)),
        _ when host is null => throw new Fault(BridgeErrors.Null(Path)),
        HostShape.Bool => Value.Of((bool)host),
        HostShape.Text => Value.Of((string)host),
        HostShape.Int => Value.Of(((IConvertible)host).ToInt64(CultureInfo.InvariantCulture)),
        HostShape.Float =>
            Value.Of(host switch { Half half => (double)half, float single => single, _ => (double)host }),
        HostShape.Record record => ConvertRecord(host, record),
        HostShape.Enum choice => ConvertEnum(host, choice),
        HostShape.Hierarchy hierarchy => ConvertCase(host, hierarchy),
        HostShape.List list => ConvertList(host, list),
        HostShape.Function function => Value.Of(new HostFunction((Delegate)host, function, _crossing.Span)),
        HostShape.Newtype newtype => ConvertOnce(host, newtype),
        HostShape.Opaque => Value.Of(new OpaqueValue(host)),
        _ => throw new UnreachableException(),
    };

    private Value ConvertRecord(object host, HostShape.Record record)
    {
        var fields = new Value[record.Fields.Length];
        for (var i = 0; i < fields.Length; i++)
        {
            var field = record.Fields[i];
            _path.Enter(field.Label);
            fields[i] = Convert(field.Read(host), field.Shape);
            _path.Leave();
        }

        _crossing.Budget.Made(fields, LiveData.BytesPerObject + ((long)fields.Length * Value.Bytes));
        return Value.Tuple(fields);
    }

    private Value ConvertEnum(object host, HostShape.Enum choice)
    {
        for (var tag = 0; tag < choice.Cases.Length; tag++)
        {
            if (choice.Cases[tag].Value.Equals(host))
            {
                return Value.Inject(tag, Unit);
            }
        }

        throw new Fault(BridgeErrors.NoCase(Path, OpaqueValue.Show(host), choice.Type));
    }

    private Value ConvertCase(object host, HostShape.Hierarchy hierarchy)
    {
        for (var type = host.GetType(); type is not null; type = type.BaseType)
        {
            for (var tag = 0; tag < hierarchy.Cases.Length; tag++)
            {
                if (hierarchy.Cases[tag].Shape.Type == type)
                {
                    return Value.Inject(tag, ConvertRecord(host, hierarchy.Cases[tag].Shape));
                }
            }
        }

        throw new Fault(BridgeErrors.NoCase(Path, $"of the class {HostType.Show(host.GetType())}", hierarchy.Type));
    }

    private Value ConvertList(object host, HostShape.List list)
    {
        // The default value of an ImmutableArray is a null in a struct.
        if (list.Type.IsValueType && host.Equals(RuntimeHelpers.GetUninitializedObject(list.Type)))
        {
            throw new Fault(BridgeErrors.Null(Path));
        }

        List<Value> items = [];
        foreach (var item in (IEnumerable)host)
        {
            _path.Enter(items.Count);
            items.Add(Convert(item, list.Element));
            _path.Leave();
        }

        return Value.List(CollectionsMarshal.AsSpan(items), _crossing.Budget);
    }

    private Value ConvertOnce(object host, HostShape.Newtype newtype)
    {
        var met = CollectionsMarshal.GetValueRefOrAddDefault(_met ??= [], newtype, out _) ??=
            new(ReferenceEqualityComparer.Instance);
        if (!met.TryAdd(host, null))
        {
            return met[host] ?? throw new Fault(BridgeErrors.Cyclic(Path));
        }

        var value = Convert(host, newtype.Content);
        met[host] = value;
        return value;
    }
}
