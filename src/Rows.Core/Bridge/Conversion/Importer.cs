using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>Converts a host's object to a value, whose fields and items are converted as they are read.</summary>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal static class Importer
{
    private static readonly Value Unit = Value.Tuple([]);

    /// <summary>Converts an object, and charges it to the machine if one is given.</summary>
    public static Value Import(object? host, HostShape shape, Crossing crossing, Machine? machine = null)
    {
        var reading = Reading.Of(host, shape, crossing.Budget.Limits, crossing.Span, crossing.Boundary.HostMayRun);
        var value = Convert(host, shape, reading.Place, crossing.Boundary);
        return machine is null || reading.Root is not { } root
            ? value
            : machine.Made(
                value,
                Math.Min(
                    root.Shape is HostShape.List ? root.Count : root.Shape.Parts.Count(), reading.Limits.ValueSize));
    }

    public static Value Convert(object? host, HostShape shape, HostPlace place, Boundary boundary) => shape switch
    {
        HostShape.Unit => Unit,
        HostShape.Option option => option.Holds(host, out var content)
            ? Value.Some(Convert(content, option.Content, place, boundary))
            : Value.None,
        HostShape.Newtype { IsHeld: false } newtype => Convert(host, newtype.Content, place, boundary),
        _ when host is null => throw place.Fail(BridgeErrors.Null),
        HostShape.Bool => Value.Of((bool)host),
        HostShape.Text => Value.Of((string)host),
        HostShape.Int => Value.Of(((IConvertible)host).ToInt64(CultureInfo.InvariantCulture)),
        HostShape.Float =>
            Value.Of(host switch { Half half => (double)half, float single => single, _ => (double)host }),
        HostShape.Enum choice => boundary.Tags(choice).TryGetValue(host, out var tag)
            ? Value.Inject(tag, Unit)
            : throw NoCase(host, choice, place),
        HostShape.Function function =>
            Value.Of(new HostFunction((Delegate)host, function, place.Reading.Span, boundary)),
        HostShape.Opaque => Value.Of(new OpaqueValue(host)),
        _ => Hold(place.Enter(host, shape), (shape as HostShape.Newtype)?.Content ?? shape, boundary),
    };

    private static Fault NoCase(object host, HostShape.Enum choice, HostPlace place) =>
        place.Fail(path => BridgeErrors.NoCase(path, OpaqueValue.Show(host), choice.Type));

    private static Value Hold(HostObject source, HostShape declared, Boundary boundary) => source.Shape switch
    {
        HostShape.List => Value.List(new HeldList(source, boundary)),
        HostShape.Hierarchy => Value.Unreadable(new HeldCaseless(source)),
        _ when declared is HostShape.Hierarchy => Value.Inject(source.Tag, Value.Of(new HeldRecord(source, boundary))),
        _ => Value.Of(new HeldRecord(source, boundary)),
    };

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private sealed class HeldRecord(HostObject source, Boundary boundary) : Product, IHeld
    {
        private readonly ImmutableArray<HostField> _fields = ((HostShape.Record)source.Shape).Fields;

        public HostObject Source => source;

        public override int Count => _fields.Length;

        public override Value this[int index] =>
            Convert(source.Field(index), _fields[index].Shape, source.PlaceOf(index), boundary);
    }

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private sealed class HeldList(HostObject source, Boundary boundary) : ListView(source.Count), IHeld
    {
        private readonly HostShape _element = ((HostShape.List)source.Shape).Element;

        public HostObject Source => source;

        public override Value this[int index] =>
            Convert(source.Items.GetValue(index), _element, source.PlaceOf(index), boundary);
    }

    private sealed class HeldCaseless(HostObject source) : UnreadableVariant, IHeld
    {
        public HostObject Source => source;

        public override Fault Fail() => source.NoCase();
    }
}
