using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>Chooses the commutativities that nothing has forced. Each method says whether it chose any.</summary>
internal static class OrderDefaults
{
    [Flags]
    private enum Position
    {
        Result = 1,
        Argument = 2,
        Invariant = 4,

        /// <summary>In a field of a row that a constraint mentions.</summary>
        Field = 8,
    }

    /// <summary><see cref="Stage.UnusedOrder"/>.</summary>
    public static bool Unused(Residue residue)
    {
        if (!residue.Goals.Exists(static goal => goal.Due == Stage.Instance))
        {
            return false;
        }

        var waits = residue.Goals.ToLookup(goal => goal.Due == Stage.Instance, goal => goal.Zonked());
        var used = waits[false].Append(residue.Type ?? Orders.N).SelectMany(type => type.Metas())
            .Concat(Bounded(residue.Solver.Agenda.Pending<OrderJob>()));
        return AssignN(residue.Solver, waits[true].SelectMany(type => type.Metas()).Except(used));
    }

    /// <summary><see cref="Stage.WidenedOrder"/>.</summary>
    public static bool Widened(Residue residue)
    {
        var solver = residue.Solver;
        if (residue.Type is null || residue.Goals.TrueForAll(static goal => goal.Constraint is Ty.Contain or Ty.Concat))
        {
            return false;
        }

        var widened = residue.Goals.Where(goal => goal.Constraint is Ty.App or Ty.Split)
            .SelectMany(goal => goal.Zonked().Metas()).Where(unknown => solver.Store[unknown].IsWidened).ToList();
        return widened.Count > 0 && (RaiseToBounds(solver) || AssignN(solver, widened));
    }

    /// <summary><see cref="Stage.Commutativity"/>.</summary>
    public static bool Remaining(Residue residue)
    {
        var (solver, bounds) = (residue.Solver, residue.Solver.Agenda.Pending<OrderJob>());
        if (residue.Type is null)
        {
            return bounds.Count + residue.Goals.Count > 0 && (RaiseToBounds(solver)
                || AssignN(solver, Bounded(bounds).Concat(residue.Unknowns.Select(use => use.Unknown))));
        }

        if (bounds.Exists(static bound => bound.Lower is Ty.Var || bound.Upper is Ty.Var))
        {
            return RaiseToBounds(solver)
                || AssignN(solver, bounds.Where(bound => bound.Upper is Ty.Var).Select(bound => bound.Lower));
        }

        // Unknowns that ≤ relates are merged, so that the type needs no such constraint.
        foreach (var bound in bounds)
        {
            solver.Record(solver.Unifier.Unify(bound.Lower, bound.Upper), bound.Lower, bound.Upper, bound.Origin);
        }

        return bounds.Count > 0 || ByPosition(residue);
    }

    /// <summary>Solves each unknown that a variable bounds from below.</summary>
    public static bool RaiseToBounds(Solver solver)
    {
        var (bounds, least) = (solver.Agenda.Pending<OrderJob>(), new Dictionary<Ty, Ty>());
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

    private static IEnumerable<Ty> Bounded(List<OrderJob> bounds) =>
        bounds.SelectMany(bound => new[] { bound.Lower, bound.Upper });

    private static bool ByPosition(Residue residue)
    {
        var positions = new Dictionary<Ty.Meta, Position>();
        Note(residue.Type!, Position.Result, positions);
        foreach (var goal in residue.Goals)
        {
            var constraint = goal.Zonked();
            for (var i = 0; i < constraint.Parts.Length; i++)
            {
                var isOwnOrder = i == 0 && constraint is Ty.Contain or Ty.Concat;
                Note(constraint.Parts[i], isOwnOrder ? Position.Argument : Position.Field, positions);
            }
        }

        var chose = false;
        foreach (var (unknown, position) in positions)
        {
            if (Choose(residue, unknown, position) is { } value)
            {
                residue.Solver.Store.Assign(unknown, value);
                chose = true;
            }
        }

        return chose;
    }

    /// <summary>
    /// An unknown that is only an argument's accepts most at <c>C</c>, and one that is only a result's gives most at
    /// <c>N</c>. One that a caller could not choose, or that was widened for no use, does not stay a variable either.
    /// </summary>
    private static Ty? Choose(Residue residue, Ty.Meta unknown, Position position) => position switch
    {
        Position.Result => Orders.N,
        Position.Argument => Orders.C,
        _ when position.HasFlag(Position.Field) && !residue.Determined.Knows(unknown) =>
            position.HasFlag(Position.Argument) ? Orders.C : Orders.N,
        _ when residue.Solver.Store[unknown].IsWidened && (position & (Position.Argument | Position.Field)) == 0 =>
            Orders.N,
        _ => null,
    };

    private static bool AssignN(Solver solver, IEnumerable<Ty> types)
    {
        var unknowns = types.OfType<Ty.Meta>().Where(Orders.IsOrder).Distinct().ToList();
        unknowns.ForEach(unknown => solver.Store.Assign(unknown, solver.Theory.LiteralOrder));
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
            case Ty.Meta unknown when Orders.IsOrder(unknown):
                positions[unknown] = positions.GetValueOrDefault(unknown) | position;
                break;
            case Ty.Arrow arrow:
                Note(
                    arrow.Domain,
                    position < Position.Invariant ? position ^ (Position.Result | Position.Argument) : position,
                    positions);
                Note(arrow.Codomain, position, positions);
                break;
            default:
                var keeps = position == Position.Field
                    || type is Ty.Data or Ty.Row or Ty.App { Function: Ty.Con { IsCovariant: true } };
                foreach (var part in type.Parts)
                {
                    Note(part, keeps ? position : Position.Invariant, positions);
                }

                break;
        }
    }
}
