using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// The order that <see cref="Stage.Order"/> would give each row, once a caller has supplied the rows of the type. It is
/// that of a supplied row without some fields, between those that were added on its left and on its right.
/// </summary>
internal sealed class NaturalOrders
{
    private readonly Dictionary<Ty, Link?> _links = [];
    private readonly Dictionary<Ty, Order> _orders = [];
    private readonly Budget _budget;

    public NaturalOrders(Solver solver, List<Goal> combinations, HashSet<Ty> supplied)
    {
        _budget = solver.Budget;
        var links = combinations.Select(goal => (Ty.Concat)goal.Zonked()).SelectMany(concat => Links(solver, concat))
            .ToLookup(link => link.Source);
        var roots = links.Select(group => group.Key).ToList();
        var pending =
            new Queue<Ty>(roots.Where(row => (row is Ty.Var || supplied.Contains(row)) && _links.TryAdd(row, null)));
        foreach (var root in roots.Prepend(null))
        {
            if (root is not null && _links.TryAdd(root, null))
            {
                pending.Enqueue(root);
            }

            while (pending.TryDequeue(out var row))
            {
                foreach (var link in links[row].Where(link => _links.TryAdd(link.Target, link)))
                {
                    pending.Enqueue(link.Target);
                }
            }
        }
    }

    /// <summary>A key that two rows share if they would have the same order.</summary>
    public (Ty Root, Ty Before, Ty Removed, Ty After) Of(Ty row)
    {
        var path = new Stack<Link>();
        for (; !_orders.ContainsKey(row) && _links.GetValueOrDefault(row) is { } link; row = link.Source)
        {
            path.Push(link);
        }

        var order = _orders.GetValueOrDefault(row) ?? new Order(row, [], [], []);
        foreach (var link in path)
        {
            _budget.SolverStep(order.Before.Length + order.Removed.Length + order.After.Length);
            _orders[link.Target] = order = link.Removes ? link.Labels.Aggregate(order, Remove)
                : link.Side == RowSide.Left ? order with { Before = link.Labels.AddRange(order.Before) }
                : order with { After = order.After.AddRange(link.Labels) };
        }

        return (order.Root, Key(order.Before), Key(order.Removed).Sorted(), Key(order.After));
    }

    private static Ty.Row Key(ImmutableArray<Ty.Label> labels) => Ty.Row.Of(Kind.Label, [.. labels], [.. labels]);

    private static Order Remove(Order order, Ty.Label label) =>
        order.Before.Contains(label) ? order with { Before = order.Before.Remove(label) }
        : order.After.Contains(label) ? order with { After = order.After.Remove(label) }
        : order with { Removed = order.Removed.Add(label) };

    private static IEnumerable<Link> Links(Solver solver, Ty.Concat concat) =>
        from side in new[] { RowSide.Left, RowSide.Right }
        let added = LiteralRows.Keyed(concat.Operand(side))
        where added is not null && ShapeRules.Extends(concat, side, solver.Shapes.Of(added), solver.Theory)
        let rest = side == RowSide.Left ? concat.Right : concat.Left
        let labels = added.Labels.Cast<Ty.Label>().ToImmutableArray()
        from link in new Link[]
        {
            new(rest, concat.Whole, labels, side, false), new(concat.Whole, rest, labels, side, true),
        }
        select link;

    /// <summary>How one row is made from another, by adding or removing some labels.</summary>
    private sealed record Link(Ty Source, Ty Target, ImmutableArray<Ty.Label> Labels, RowSide Side, bool Removes);

    private sealed record Order(
        Ty Root, ImmutableArray<Ty.Label> Before, ImmutableArray<Ty.Label> Removed, ImmutableArray<Ty.Label> After);
}
