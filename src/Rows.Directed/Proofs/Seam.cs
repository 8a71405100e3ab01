namespace Rows.Directed;

/// <summary>
/// Closes a sequent from which a rule has taken two copies of one thing, by gluing the ends that they held.
/// </summary>
internal sealed class Seam(DirectedSequent open, DirectedContext context, Budget budget)
{
    private readonly Dictionary<string, string> _categories =
        open.Wires.ToDictionary(wire => wire.Name, wire => wire.Category);

    /// <summary>Joins a goal to the hypothesis that it is cut into.</summary>
    public DirectedSequent JoinTypes(DirectedType goal, DirectedType hypothesis)
    {
        var along = Pair(
            EndsOf(map => map.Apply(goal, Variance.Covariant)),
            EndsOf(map => map.Apply(hypothesis, Variance.Covariant)));
        var renamed = along is null ? null : EndMap.Of(along, context, budget).Apply(goal, Variance.Covariant);
        return renamed?.AlphaEquals(hypothesis) == true
            ? Glue(along!)
            : throw DirectedErrors.PremiseDiffers(goal, hypothesis);
    }

    /// <summary>
    /// Joins the two copies of a witness, for a binder that has the variance <paramref name="side"/>.
    /// </summary>
    public DirectedSequent JoinCopies(DirectedObject minus, DirectedObject plus, string category, Variance side)
    {
        foreach (var (end, wanted) in new Formation(context, budget).EndsOf(plus, category, side).Ends)
        {
            RequireCategory(end.Name, wanted);
        }

        var along = Pair(EndsOf(map => map.Apply(plus, side)), EndsOf(map => map.Apply(minus, side)));
        return along is not null && EndMap.Of(along, context, budget).Apply(plus, side) == minus
            ? Glue(along)
            : throw DirectedErrors.PremiseDiffers(minus, plus);
    }

    // The free ends that a walk meets, from left to right.
    private List<WireEnd> EndsOf(Action<EndMap> walk)
    {
        List<WireEnd> ends = [];
        walk(new EndMap(Record, [], context, budget));
        return ends;

        DirectedObject? Record(WireEnd end)
        {
            ends.Add(end);
            return null;
        }
    }

    // The one renaming that could turn the first copy into the second.
    private DirectedRenaming? Pair(List<WireEnd> first, List<WireEnd> second)
    {
        if (!first.Select(end => end.Variance).SequenceEqual(second.Select(end => end.Variance)))
        {
            return null;
        }

        foreach (var (x, y) in first.Zip(second))
        {
            RequireCategory(y.Name, _categories[x.Name]);
        }

        return new(first.Zip(second, (x, y) => (x, _categories[x.Name], y.Name)));
    }

    private void RequireCategory(string name, string wanted)
    {
        if (_categories[name] != wanted)
        {
            throw DirectedErrors.WrongCategory(default, new DirectedObject.Var(name), _categories[name], wanted);
        }
    }

    private DirectedSequent Glue(DirectedRenaming along)
    {
        var outer = Gluing.Walk(DirectedVariables.Complete(open.Wires), along, budget.Cancellation);
        return EndMap.Of(outer, context, budget).Apply(open) with { Wires = [.. outer.Source.Wires] };
    }
}
