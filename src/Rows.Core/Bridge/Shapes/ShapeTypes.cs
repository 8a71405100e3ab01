using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>The way that a value crosses the bridge.</summary>
internal enum Flow
{
    /// <summary>From the host to the program, which may then rely on the order of its fields.</summary>
    In,

    /// <summary>From the program to the host, which takes its fields in any order.</summary>
    Out,
}

/// <summary>Writes shapes as types of λρ⇒.</summary>
/// <param name="budget">The limits.</param>
/// <param name="name">Declares an alias for the type of a shape, and gives its name.</param>
internal sealed class ShapeTypes(Budget budget, Func<HostShape, RhoType, string> name)
{
    // The checker reads a type as a tree. Classes that each hold the next one twice would make an exponential one.
    private const int LargestRepeated = 1_000;

    private readonly Dictionary<(HostShape, Flow), RhoType> _written = [];
    private readonly Dictionary<(HostShape, Flow), RhoType> _named = [];

    public static Flow Reverse(Flow flow) => flow == Flow.In ? Flow.Out : Flow.In;

    public RhoType Of(HostShape shape, Flow flow)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, shape, flow);
        }

        if (!_written.TryGetValue((shape, flow), out var type))
        {
            _written[(shape, flow)] = type = Write(shape, flow);
            budget.CheckTypeSize(type.Summary.Size);
        }

        return type;
    }

    private static RhoType Order(Flow flow) => flow == Flow.In ? RhoBuilder.N : RhoBuilder.C;

    private static RhoType Row(IEnumerable<(string Label, RhoType Type)> fields) =>
        RhoBuilder.Row(fields.Select(field => RhoBuilder.Field(field.Label, field.Type)));

    private RhoType Part(HostShape shape, Flow flow) => Of(shape, flow) is { Summary.Size: <= LargestRepeated } small
        ? small
        : _named.GetValueOrDefault((shape, flow))
            ?? (_named[(shape, flow)] = RhoBuilder.Con(name(shape, Of(shape, flow))));

    private RhoType Write(HostShape shape, Flow flow) => shape switch
    {
        HostShape.Unit => RhoBuilder.Pi(Row([]), Order(flow)),
        HostShape.Bool => RhoBuilder.Con("Bool"),
        HostShape.Text => RhoBuilder.Con("String"),
        HostShape.Int => RhoBuilder.Con("Int"),
        HostShape.Float => RhoBuilder.Con("Float"),
        HostShape.Record record =>
            RhoBuilder.Pi(Row(record.Fields.Select(field => (field.Label, Part(field.Shape, flow)))), Order(flow)),
        HostShape.Enum choice => RhoBuilder.Sigma(
            Row(choice.Cases.Select(item => (item.Label, RhoBuilder.Pi(Row([]), Order(flow))))), Order(flow)),
        HostShape.Hierarchy hierarchy =>
            RhoBuilder.Sigma(Row(hierarchy.Cases.Select(item => (item.Label, Of(item.Shape, flow)))), Order(flow)),
        HostShape.Option option => RhoBuilder.Con("Option", Of(option.Content, flow)),
        HostShape.List list => RhoBuilder.Con("List", Of(list.Element, flow)),
        HostShape.Function function => function.Parameters.Reverse().Aggregate(
            Of(function.Result, flow), (result, parameter) => RhoBuilder.Arrow(Of(parameter, Reverse(flow)), result)),
        HostShape.Named named => RhoBuilder.Con(named.Name),
        _ => throw new UnreachableException(),
    };
}
