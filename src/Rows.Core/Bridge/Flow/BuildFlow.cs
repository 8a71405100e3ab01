using Rows.Syntax;

namespace Rows.Bridge;

/// <summary>
/// Finds which of the host's types a program builds, and does not only pass on. It is a subset-based control-flow
/// analysis (0-CFA) of a specialised program. A polymorphic function that is left in one would merge the values of
/// unrelated calls, so none is followed: what it builds is found when it runs.
/// </summary>
internal sealed class BuildFlow
{
    private readonly DelegateRequest _request;
    private readonly FlowGraph _graph;
    private readonly Dictionary<HostShape, FlowNode> _sources = [];
    private readonly HashSet<(FlowNode, HostShape)> _sinks = [];
    private readonly HashSet<string> _conversions = [];
    private readonly HashSet<HostShape> _built = [];

    private BuildFlow(DelegateRequest request) =>
        (_request, _graph) = (request, new FlowGraph(new Budget(request.Limits, request.Cancellation)));

    /// <summary>The shapes of all that the program may build for the host.</summary>
    public static HashSet<HostShape> Of(DelegateRequest request)
    {
        var flow = new BuildFlow(request);
        var scope = ImmutableDictionary<string, FlowNode>.Empty;
        foreach (var declaration in request.Specialised.Program.Declarations)
        {
            if (declaration is FwDecl.Newtype newtype)
            {
                flow._conversions.UnionWith([newtype.Name, FwDecl.Unwrapper(newtype.Name)]);
            }
            else if (declaration is FwDecl.Def definition)
            {
                scope = scope.SetItem(definition.Name, flow.Term(definition.Body, scope));
            }
        }

        flow.Sink(scope[Named.Main], request.Shape);
        flow._graph.Solve();
        return flow._built;
    }

    private FlowNode Term(FwTerm term, ImmutableDictionary<string, FlowNode> scope)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Term, term, scope);
        }

        FlowNode Part(FwTerm part) => Term(part, scope);
        switch (term)
        {
            case FwTerm.Var(var name):
                return scope.GetValueOrDefault(name) ?? Constant(name);
            case FwTerm.Lam(var name, _, var body):
                return Function(parameter => Term(body, scope.SetItem(name, parameter)));
            case FwTerm.Let(var name, var value, var body):
                return Term(body, scope.SetItem(name, Part(value)));
            case FwTerm.LetRec(var name, _, var value, var body):
                var self = new FlowNode();
                _graph.Link(Term(value, scope = scope.SetItem(name, self)), self);
                return Term(body, scope);
            case FwTerm.Case choice:
                var subject = Part(choice.Scrutinee);
                return _graph.Union(choice.Branches.Select((branch, tag) => Call(Part(branch), Select(subject, tag))));
            case FwTerm.If(var condition, var then, var otherwise):
                Part(condition);
                return _graph.Union([Part(then), Part(otherwise)]);
            default:
                return term switch
                {
                    FwTerm.App(var function, var argument) => Call(Part(function), Part(argument)),
                    FwTerm.TypeApp(var function, _) => Part(function),
                    FwTerm.Tuple(var items) => Data(items.Select(Part).Index()),
                    FwTerm.Project(var operand, var index) => Select(Part(operand), index),
                    FwTerm.Inject(var tag, _, var payload) => Data([(tag, Part(payload))]),
                    FwTerm.List(_, var items) => Holding(_graph.Union(items.Select(Part))),
                    _ => new FlowNode(),
                };
        }
    }

    // Each mention of a primitive has nodes of its own, so its calls are kept apart.
    private FlowNode Constant(string name) => _request.Linked.Constants.GetValueOrDefault(name) switch
    {
        HostConstant.Registered constant => Source(constant.Shape),
        HostConstant.Identity => Function(value => value),
        _ when _conversions.Contains(name) => Function(value => value),
        _ => name switch
        {
            "Some" => Function(Holding),
            "listHead" => Function(list => Select(list, 0)),
            "listTail" => Function(list => Holding(Select(list, 0))),
            "cons" => Function(head => Function(tail => Holding(_graph.Union([head, Select(tail, 0)])))),
            "option" => Function(none => Function(some => Function(
                option => _graph.Union([none, Call(some, Select(option, 0))])))),
            _ => new FlowNode(),
        },
    };

    private static FlowNode Function(Func<FlowNode, FlowNode> body)
    {
        var parameter = new FlowNode();
        return FlowGraph.Of(new FlowValue.Function(parameter, body(parameter)));
    }

    private static FlowNode Data(IEnumerable<(int Place, FlowNode Part)> parts) =>
        FlowGraph.Of(new FlowValue.Data(parts.ToDictionary()));

    private static FlowNode Holding(FlowNode content) => Data([(0, content)]);

    private FlowNode Source(HostShape shape) => _sources.GetValueOrDefault(shape)
        ?? (_sources[shape] = FlowGraph.Of(new FlowValue.Host(Unfolded(shape), given: 0)));

    private static HostShape Unfolded(HostShape shape) => (shape as HostShape.Newtype)?.Content ?? shape;

    /// <summary>A field, the payload of a case, the items of a list, or the content of an option.</summary>
    private FlowNode? PartOf(FlowValue value, int place) => value switch
    {
        FlowValue.Data data => data.Parts.GetValueOrDefault(place),
        FlowValue.Host { Shape: HostShape.Record record } => Source(record.Fields[place].Shape),
        FlowValue.Host { Shape: HostShape.Hierarchy hierarchy } => Source(hierarchy.Cases[place].Shape),
        FlowValue.Host { Shape: HostShape.List list } => Source(list.Element),
        FlowValue.Host { Shape: HostShape.Option option } => Source(option.Content),
        _ => null,
    };

    private FlowNode Select(FlowNode whole, int place) => _graph.Derive(whole, value => PartOf(value, place));

    private FlowNode Call(FlowNode function, FlowNode argument) => _graph.Derive(function, value =>
    {
        switch (value)
        {
            case FlowValue.Function known:
                _graph.Link(argument, known.Parameter);
                return known.Result;
            case FlowValue.Host { Shape: HostShape.Function shape, Given: var given }:
                Sink(argument, shape.Parameters[given]);
                return given + 1 < shape.Parameters.Length
                    ? FlowGraph.Of(new FlowValue.Host(shape, given + 1))
                    : Source(shape.Result);
            default:
                return null;
        }
    });

    private void Sink(FlowNode node, HostShape declared)
    {
        if (_sinks.Add((node, declared)))
        {
            _graph.Watch(node, value => Arrive(value, Unfolded(declared)));
        }
    }

    private void Arrive(FlowValue value, HostShape target)
    {
        if (value is FlowValue.Host { Shape: var source, Given: 0 } && Fits(source, target))
        {
            return;
        }

        if (target is HostShape.Function function)
        {
            Sink(function.Parameters.Select(Source).Aggregate(FlowGraph.Of(value), Call), function.Result);
            return;
        }

        // The value that is given for a computed property is dropped.
        _built.Add(target);
        var parts = target.Parts.ToList();
        var used = target is HostShape.Record record
            ? record.Building.Construction?.Places ?? []
            : Enumerable.Range(0, parts.Count);
        foreach (var place in used)
        {
            if (PartOf(value, place) is { } part)
            {
                Sink(part, parts[place]);
            }
        }
    }

    private static bool Fits(HostShape source, HostShape target) => target is not HostShape.Option
        && target.Type.IsAssignableFrom(source.Type)
        && (source as HostShape.List)?.Element.Type == (target as HostShape.List)?.Element.Type;
}
