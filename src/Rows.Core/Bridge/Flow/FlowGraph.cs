namespace Rows.Bridge;

/// <summary>What a term may evaluate to. There is one such value for each place in a program.</summary>
internal abstract class FlowValue
{
    /// <summary>A tuple, an injection, a list or an option that the program makes, with its parts by place.</summary>
    public sealed class Data(Dictionary<int, FlowNode> parts) : FlowValue
    {
        public Dictionary<int, FlowNode> Parts { get; } = parts;
    }

    public sealed class Function(FlowNode parameter, FlowNode result) : FlowValue
    {
        public FlowNode Parameter { get; } = parameter;

        public FlowNode Result { get; } = result;
    }

    /// <summary>A value from the host. A function may have been given some of its arguments.</summary>
    public sealed class Host(HostShape shape, int given) : FlowValue
    {
        public HostShape Shape { get; } = shape;

        public int Given { get; } = given;
    }
}

/// <summary>The values that one term may have, and what is to be done with each.</summary>
internal sealed class FlowNode
{
    public HashSet<FlowValue> Values { get; } = [];

    public List<Action<FlowValue>> Watchers { get; } = [];
}

/// <summary>Subset constraints between sets of values, solved with a worklist.</summary>
internal sealed class FlowGraph(Budget budget)
{
    private readonly Queue<(Action<FlowValue> Watcher, FlowValue Value)> _work = [];

    public static FlowNode Of(FlowValue value) => new() { Values = { value } };

    /// <summary>Has something done once for each value that a node has, or comes to have.</summary>
    public void Watch(FlowNode node, Action<FlowValue> watcher)
    {
        node.Watchers.Add(watcher);
        foreach (var value in node.Values)
        {
            _work.Enqueue((watcher, value));
        }
    }

    /// <summary>Whatever one node has, the other has too.</summary>
    public void Link(FlowNode from, FlowNode to) => Watch(from, value =>
    {
        if (to.Values.Add(value))
        {
            to.Watchers.ForEach(watcher => _work.Enqueue((watcher, value)));
        }
    });

    public FlowNode Union(IEnumerable<FlowNode> nodes)
    {
        var union = new FlowNode();
        nodes.ToList().ForEach(node => Link(node, union));
        return union;
    }

    /// <summary>The union of the nodes that the values of another lead to.</summary>
    public FlowNode Derive(FlowNode node, Func<FlowValue, FlowNode?> next)
    {
        var derived = new FlowNode();
        Watch(node, value =>
        {
            if (next(value) is { } found)
            {
                Link(found, derived);
            }
        });
        return derived;
    }

    public void Solve()
    {
        while (_work.TryDequeue(out var next))
        {
            budget.SolverStep();
            next.Watcher(next.Value);
        }
    }
}
