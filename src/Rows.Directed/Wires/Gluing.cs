namespace Rows.Directed;

/// <summary>The judgement that joins wires end to end, as a cut does, and refuses to close a loop.</summary>
public static class Gluing
{
    /// <summary>
    /// Joins each end <c>xᵛ</c> in the target of <paramref name="along"/> to the opposite end of the wire that it is
    /// renamed to. The joined wire takes the shortest name of those that form it, and of equals the first.
    /// </summary>
    /// <param name="wires">Δ: the wires of both sides, each with both its ends.</param>
    /// <param name="along">ρ. Its target and its flipped source are disjoint parts of Δ.</param>
    /// <param name="cancellation">Ends the walk early.</param>
    /// <returns><c>Δ₀ ⊢ ρ₀</c>, which names the ends that were not joined; or a closed loop, as a diagnostic.</returns>
    public static Result<DirectedRenaming> Glue(
        DirectedVariables wires, DirectedRenaming along, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(wires);
        Guard.IsNotNull(along);
        Guard.IsTrue(wires.IsComplete, nameof(wires), "Each wire must have both its ends.");
        Guard.IsTrue(
            wires.Includes(along.Target.Combine(along.Source.Flip())),
            nameof(along),
            "It must join ends of the wires.");
        return Result.Catch(() => Walk(wires, along, cancellation));
    }

    internal static DirectedRenaming Walk(
        DirectedVariables wires, DirectedRenaming along, CancellationToken cancellation)
    {
        // The wire that is joined to each wire's covariant end.
        var next = along.Images.ToDictionary(
            join => join.Key.Variance == Variance.Covariant ? join.Key.Name : join.Value,
            join => join.Key.Variance == Variance.Covariant ? join.Value : join.Key.Name);
        var inner = next.Values.ToHashSet();
        List<(WireEnd, string, string)> outer = [];
        foreach (var first in wires.Wires.Where(wire => !inner.Contains(wire.Name)))
        {
            cancellation.ThrowIfCancellationRequested();
            var path = Follow(first.Name, next);
            var name = path.Order(StringComparer.Ordinal).MinBy(wire => wire.Length)!;
            outer.Add((new WireEnd(path[0], Variance.Contravariant), first.Category, name));
            outer.Add((new WireEnd(path[^1], Variance.Covariant), first.Category, name));
        }

        // A join that no walk from outside has crossed lies on a loop.
        return next.Count == 0
            ? new DirectedRenaming(outer)
            : throw DirectedErrors.ClosedLoop(default, Follow(next.Keys.Min(StringComparer.Ordinal)!, next)[..^1]);
    }

    private static List<string> Follow(string first, Dictionary<string, string> next)
    {
        List<string> path = [first];
        while (next.Remove(path[^1], out var wire))
        {
            path.Add(wire);
        }

        return path;
    }
}
