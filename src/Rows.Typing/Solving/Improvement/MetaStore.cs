using System.Runtime.InteropServices;

namespace Rows.Typing.Solving.Improvement;

/// <summary>A relation between two types that unification can neither settle nor refute yet.</summary>
/// <param name="Left">One side of an equation of lifts, or the lower commutativity.</param>
/// <param name="Right">The other side, or the upper commutativity.</param>
internal readonly record struct Postponed(Ty Left, Ty Right);

/// <summary>
/// The metavariables of one declaration, what waits for each, and the trail by which a trial is undone.
/// </summary>
internal sealed class MetaStore(CheckedTheory theory, Budget budget)
{
    private readonly List<Entry> _entries = [];
    private readonly List<(Ty.Meta Meta, int? OldDepth)> _trail = [];
    private readonly List<Kind.Unknown> _kindTrail = [];
    private readonly List<Ty.Meta> _found = [];
    private int _attempts;

    /// <summary>What unification has put off since this was last emptied.</summary>
    public List<Postponed> Postponed { get; } = [];

    /// <summary>Whether an attempt is under way, so that nothing which cannot be undone may happen.</summary>
    public bool IsAttempting => _attempts > 0;

    public Ty.Meta Fresh(Kind kind, int level)
    {
        var meta = new Ty.Meta(_entries.Count, kind, level);
        _entries.Add(new Entry { Meta = meta });
        return meta;
    }

    /// <summary>What the solver knows of a metavariable, besides its solution.</summary>
    public ref Entry this[Ty.Meta meta] => ref CollectionsMarshal.AsSpan(_entries)[meta.Id];

    /// <summary>The jobs of one sort that wait for a metavariable, oldest first.</summary>
    public List<T> Waiting<T>(Ty.Meta meta)
        where T : Job
    {
        var sleepers = this[meta].Sleepers ?? [];
        budget.SolverStep(sleepers.Count);
        return [.. sleepers.OfType<T>().Where(job => !job.IsDone).Distinct().OrderBy(job => job.Id)];
    }

    /// <summary>What stands in for a type that nothing constrains.</summary>
    public Ty Default(Kind kind) => Normal.Default(kind, theory.LiteralOrder);

    public bool UnifyKinds(Kind a, Kind b) => Kind.Unify(a, b, budget, IsAttempting ? _kindTrail : null);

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
        var (mark, kinds, postponed) = (_trail.Count, _kindTrail.Count, Postponed.Count);
        _attempts++;
        var succeeded = attempt();
        _attempts--;
        if (!succeeded)
        {
            Undo(mark, kinds);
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
    public int NextId => _entries.Count;

    /// <summary>Solves every metavariable that is left. Nothing may constrain them.</summary>
    public void DefaultAll()
    {
        foreach (var entry in _entries)
        {
            entry.Meta.Solution ??= Default(entry.Meta.Kind);
        }
    }

    private void Announce(Ty.Meta meta)
    {
        ref var entry = ref this[meta];
        if (meta.Solution!.Head() is Ty.Meta heir)
        {
            this[heir].IsWidened |= entry.IsWidened;
            if (this[heir].UpperBound is not { IsDone: false })
            {
                this[heir].UpperBound = entry.UpperBound;
            }
        }

        entry.Sleepers?.ForEach(static job => job.Wake());
        entry.Sleepers = null;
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
        _kindTrail.Clear();
    }

    private void Undo(int mark, int kinds)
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
        for (; _kindTrail.Count > kinds; _kindTrail.RemoveAt(_kindTrail.Count - 1))
        {
            _kindTrail[^1].Undo();
        }
    }

    internal struct Entry
    {
        public Ty.Meta Meta;

        /// <summary>The jobs to wake when it is solved.</summary>
        public List<Job>? Sleepers;

        /// <summary>For a row, what is known of its fields.</summary>
        public RowShape? Shape;

        /// <summary>For a row, how many arguments that are still to be checked will fix its order.</summary>
        public int OrderedArguments;

        /// <summary>For the type of a field, the subsumption that waits with this as its subtype.</summary>
        public Job? UpperBound;

        /// <summary>Whether it is a commutativity that replaced a known one, to leave room for a reordering.</summary>
        public bool IsWidened;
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
