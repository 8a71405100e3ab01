namespace Rows.Typing;

/// <summary>Chooses the commutativities that nothing has forced. Each method says whether it chose any.</summary>
internal static class OrderDefaults
{
    [Flags]
    private enum Position
    {
        Result = 1,
        Argument = 2,
        Both = Result | Argument,
    }

    /// <summary>Gives each unknown that a variable bounds from below the least value above its bounds.</summary>
    public static bool RaiseToBounds(Solver solver, List<OrderJob> bounds)
    {
        var least = new Dictionary<Ty, Ty>();
        var pending = new Queue<OrderJob>(bounds.Where(bound => bound.Lower is Ty.Var));
        var above = pending.Count == 0 ? null : bounds.ToLookup(bound => bound.Lower);
        while (pending.TryDequeue(out var bound))
        {
            if (bound.Upper is Ty.Meta upper)
            {
                var before = least.GetValueOrDefault(upper, Orders.N);
                var joined = Orders.Join(before, least.GetValueOrDefault(bound.Lower, bound.Lower));
                if ((least[upper] = joined.Level > upper.Depth ? Orders.C : joined) != before)
                {
                    above![upper].ToList().ForEach(pending.Enqueue);
                }
            }
        }

        foreach (var (unknown, value) in least)
        {
            solver.Store.Assign((Ty.Meta)unknown, value);
        }

        return least.Count > 0;
    }

    /// <summary>Makes <c>N</c>, the least, of every unknown in the bounds and the goals.</summary>
    public static bool Least(Solver solver, List<OrderJob> bounds, List<Goal> stuck)
    {
        var unknowns = bounds.SelectMany(bound => new[] { bound.Lower, bound.Upper })
            .Concat(stuck.SelectMany(goal => goal.Constraint.Metas()));
        return Assign(
            solver, unknowns.OfType<Ty.Meta>().Where(IsOrder).Distinct().Select(unknown => (unknown, Orders.N)));
    }

    /// <summary>
    /// Merges the unknowns that <c>≤</c> relates, so that a generalised type needs no such constraint.
    /// </summary>
    public static bool Merge(Solver solver, List<OrderJob> bounds)
    {
        var capped =
            bounds.Where(bound => bound.Upper is Ty.Var).Select(bound => bound.Lower).OfType<Ty.Meta>().Distinct();
        if (!Assign(solver, capped.Select(unknown => (unknown, Orders.N))))
        {
            bounds.ForEach(bound => solver.Equate(bound.Lower, bound.Upper, bound.Origin));
        }

        return bounds.Count > 0;
    }

    /// <summary>
    /// An unknown that is only an argument's accepts most at <c>C</c>, and one that is only a result's gives most at
    /// <c>N</c>.
    /// </summary>
    public static bool ByPosition(Solver solver, Ty type, List<Goal> stuck)
    {
        var positions = new Dictionary<Ty.Meta, Position>();
        Note(type.Zonk(), Position.Result, positions);
        foreach (var constraint in stuck.Select(goal => goal.Constraint.Zonk()))
        {
            for (var i = 0; i < constraint.Parts.Length; i++)
            {
                Note(
                    constraint.Parts[i],
                    i == 0 && constraint is Ty.Contain or Ty.Concat ? Position.Argument : Position.Both,
                    positions);
            }
        }

        return Assign(
            solver,
            positions.Where(found => found.Value != Position.Both)
                .Select(found => (found.Key, found.Value == Position.Result ? Orders.N : Orders.C)));
    }

    private static bool IsOrder(Ty.Meta unknown) => unknown.Kind.Resolved == Kind.Comm;

    private static bool Assign(Solver solver, IEnumerable<(Ty.Meta Unknown, Ty Value)> choices)
    {
        var made = choices.ToList();
        made.ForEach(choice => solver.Store.Assign(choice.Unknown, choice.Value));
        return made.Count > 0;
    }

    private static void Note(Ty type, Position position, Dictionary<Ty.Meta, Position> positions)
    {
        if (!type.HasMetas)
        {
            return;
        }

        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Note, type, position, positions);
            return;
        }

        switch (type)
        {
            case Ty.Meta unknown when IsOrder(unknown):
                positions[unknown] = positions.GetValueOrDefault(unknown) | position;
                break;
            case Ty.Arrow arrow:
                Note(arrow.Domain, position == Position.Both ? position : Position.Both ^ position, positions);
                Note(arrow.Codomain, position, positions);
                break;
            default:
                var covariant = type is Ty.Data or Ty.Row
                    || (type is Ty.App app && BaseTypes.IsCovariant(app.Function));
                foreach (var part in type.Parts)
                {
                    Note(part, covariant ? position : Position.Both, positions);
                }

                break;
        }
    }
}
