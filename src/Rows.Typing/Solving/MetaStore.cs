namespace Rows.Typing;

/// <summary>A relation between two types that unification can neither settle nor refute yet.</summary>
/// <param name="Left">One side of an equation of lifts, or the lower commutativity.</param>
/// <param name="Right">The other side, or the upper commutativity.</param>
internal readonly record struct Postponed(Ty Left, Ty Right);

/// <summary>
/// The metavariables of one declaration, and the trail by which a failed attempt is undone, levels included.
/// </summary>
internal sealed class MetaStore
{
    private readonly List<Ty.Meta> _metas = [];
    private readonly List<(Ty.Meta Meta, int? OldDepth)> _trail = [];
    private readonly List<Ty.Meta> _found = [];
    private int _attempts;

    /// <summary>What unification has put off since this was last emptied.</summary>
    public List<Postponed> Postponed { get; } = [];

    /// <summary>Whether an attempt is under way, so that nothing which cannot be undone may happen.</summary>
    public bool IsAttempting => _attempts > 0;

    public Ty.Meta Fresh(Kind kind, int level)
    {
        var meta = new Ty.Meta(_metas.Count, kind, level);
        _metas.Add(meta);
        return meta;
    }

    /// <summary>The unsolved metavariables of a type, in a list that the next call overwrites.</summary>
    public List<Ty.Meta> UnknownsIn(Ty type)
    {
        _found.Clear();
        return type.Metas(_found);
    }

    public void Assign(Ty.Meta meta, Ty solution)
    {
        meta.Solution = solution;
        if (IsAttempting)
        {
            meta.IsTentative = true;
            _trail.Add((meta, null));
        }
        else
        {
            Announce(meta);
        }
    }

    public void Lower(Ty.Meta meta, int level)
    {
        if (meta.Depth <= level)
        {
            return;
        }

        if (IsAttempting)
        {
            _trail.Add((meta, meta.Depth));
        }

        meta.Depth = level;
    }

    /// <summary>Keeps what the attempt did only if it succeeds.</summary>
    public bool Try(Func<bool> attempt)
    {
        var (mark, postponed) = (_trail.Count, Postponed.Count);
        _attempts++;
        var succeeded = attempt();
        _attempts--;
        if (!succeeded)
        {
            Undo(mark);
            Postponed.RemoveRange(postponed, Postponed.Count - postponed);
        }
        else if (!IsAttempting)
        {
            Commit();
        }

        return succeeded;
    }

    /// <summary>Keeps what the attempt did only if it finds something.</summary>
    public T? Try<T>(Func<T?> attempt)
        where T : class
    {
        T? found = null;
        Try(() => (found = attempt()) is not null);
        return found;
    }

    /// <summary>Gives the attempt's answer, and undoes what it did.</summary>
    public T Probe<T>(Func<T> attempt)
    {
        T answer = default!;
        Try(() =>
        {
            answer = attempt();
            return false;
        });
        return answer;
    }

    /// <summary>
    /// Keeps what the attempt did only if it solves no unknown older than <paramref name="firstOwn"/>, and puts nothing
    /// off.
    /// </summary>
    public Match TryMatch(int firstOwn, Func<bool> attempt)
    {
        var (mark, postponed, outcome) = (_trail.Count, Postponed.Count, Match.Apart);
        Try(() =>
        {
            if (attempt())
            {
                var oneWay = _trail.Skip(mark).All(entry => entry.OldDepth is not null || entry.Meta.Id >= firstOwn);
                outcome = oneWay && Postponed.Count == postponed ? Match.Matches : Match.Blocked;
            }

            return outcome == Match.Matches;
        });
        return outcome;
    }

    /// <summary>The id that the next metavariable will get.</summary>
    public int NextId => _metas.Count;

    /// <summary>Solves every metavariable that is left. Nothing may constrain them.</summary>
    public void DefaultAll()
    {
        foreach (var meta in _metas)
        {
            meta.Solution ??= Normal.Default(meta.Kind);
            (meta.Sleepers, meta.Ceiling, meta.Reservations) = (null, null, null);
        }
    }

    private static void Announce(Ty.Meta meta)
    {
        if (meta.Solution is Ty.Meta heir)
        {
            heir.Ceiling ??= meta.Ceiling;
        }

        if (meta.Reservations is { } held && meta.Solution!.Base() is Ty.Meta row)
        {
            (row.Reservations ??= []).AddRange(held.Where(static reservation => reservation.IsOpen));
        }

        meta.Sleepers?.ForEach(static job => job.Solver.Agenda.Wake(job));
        meta.Sleepers = null;
    }

    private void Commit()
    {
        foreach (var (meta, oldDepth) in _trail)
        {
            if (oldDepth is null)
            {
                meta.IsTentative = false;
                Announce(meta);
            }
        }

        _trail.Clear();
    }

    private void Undo(int mark)
    {
        for (var i = _trail.Count - 1; i >= mark; i--)
        {
            var (meta, oldDepth) = _trail[i];
            if (oldDepth is { } depth)
            {
                meta.Depth = depth;
            }
            else
            {
                (meta.Solution, meta.IsTentative) = (null, false);
            }
        }

        _trail.RemoveRange(mark, _trail.Count - mark);
    }
}

/// <summary>How a pattern stands to a type.</summary>
internal enum Match
{
    Apart,

    /// <summary>It would match if more were known of the type.</summary>
    Blocked,
    Matches,
}
