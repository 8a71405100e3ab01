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

    /// <summary>Gives every unknown in the bounds and the goals the least value above its lower bounds.</summary>
    public static bool Least(Solver solver, List<Goal> stuck)
    {
        var bounds = solver.Agenda.Pending<OrderJob>();
        if (bounds.Count + stuck.Count == 0)
        {
            return false;
        }

        var unknowns = bounds.SelectMany(bound => new[] { bound.Lower, bound.Upper })
            .Concat(stuck.SelectMany(goal => goal.Constraint.Metas()));
        return RaiseToBounds(solver, bounds) || AssignN(solver, unknowns);
    }

    /// <summary>Leaves open only the unknowns that a generalised type should quantify over.</summary>
    public static bool ForScheme(Solver solver, Ty type, List<Goal> stuck)
    {
        var bounds = solver.Agenda.Pending<OrderJob>();
        if (bounds.Exists(static bound => bound.Lower is Ty.Var || bound.Upper is Ty.Var))
        {
            return RaiseToBounds(solver, bounds)
                || AssignN(solver, bounds.Where(bound => bound.Upper is Ty.Var).Select(bound => bound.Lower));
        }

        // Unknowns that ≤ relates are merged, so that the type needs no such constraint.
        foreach (var bound in bounds)
        {
            solver.Equate(bound.Lower, bound.Upper, bound.Origin);
        }

        return bounds.Count > 0 || ByPosition(solver, type, stuck);
    }

    /// <summary>Solves each unknown that a variable bounds from below.</summary>
    private static bool RaiseToBounds(Solver solver, List<OrderJob> bounds)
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

    /// <summary>
    /// An unknown that is only an argument's accepts most at <c>C</c>, and one that is only a result's gives most at
    /// <c>N</c>.
    /// </summary>
    private static bool ByPosition(Solver solver, Ty type, List<Goal> stuck)
    {
        var positions = new Dictionary<Ty.Meta, Position>();
        Note(type, Position.Result, positions);
        foreach (var goal in stuck)
        {
            var constraint = goal.Zonked();
            for (var i = 0; i < constraint.Parts.Length; i++)
            {
                var isOwnOrder = i == 0 && constraint is Ty.Contain or Ty.Concat;
                Note(constraint.Parts[i], isOwnOrder ? Position.Argument : Position.Both, positions);
            }
        }

        var chose = false;
        foreach (var (unknown, position) in positions)
        {
            if (position != Position.Both)
            {
                solver.Store.Assign(unknown, position == Position.Result ? Orders.N : Orders.C);
                chose = true;
            }
        }

        return chose;
    }

    private static bool IsOrder(Ty.Meta unknown) => unknown.Kind.Resolved == Kind.Comm;

    private static bool AssignN(Solver solver, IEnumerable<Ty> types)
    {
        var unknowns = types.OfType<Ty.Meta>().Where(IsOrder).Distinct().ToList();
        unknowns.ForEach(unknown => solver.Store.Assign(unknown, Orders.N));
        return unknowns.Count > 0;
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
