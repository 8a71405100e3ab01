namespace Rows.Typing;

/// <summary>When a job can next move. A later stage makes one move, and only when the earlier ones have none.</summary>
internal enum Stage
{
    /// <summary>Steps that every solution must take.</summary>
    Forced,

    /// <summary>Steps that choose an order of fields.</summary>
    Order,

    /// <summary>A guess from the givens.</summary>
    Guess,

    RowSubsumption,
    FieldSubsumption,
    Unlabel,
    Equation,

    /// <summary>Only the solving of a metavariable can move the job.</summary>
    Asleep,
    Done,
}

/// <summary>Something that the solver has yet to settle.</summary>
internal abstract class Job(Solver solver, Origin origin)
{
    public Solver Solver { get; } = solver;

    public Origin Origin { get; } = origin;

    /// <summary>Its age: within a stage, the oldest job goes first.</summary>
    public int Id { get; set; }

    public Stage Due { get; set; } = Stage.Asleep;

    public bool IsDone => Due == Stage.Done;

    /// <summary>Makes what moves the stage allows, and says when to try again.</summary>
    public abstract Stage Run(Stage stage);

    /// <summary>Asks to be woken when any metavariable in the type is solved.</summary>
    public void SleepOn(Ty type)
    {
        foreach (var meta in Solver.Store.UnknownsIn(type))
        {
            if (meta.Sleepers is not [.., var last] || last != this)
            {
                (meta.Sleepers ??= []).Add(this);
            }
        }
    }
}

/// <summary>
/// The jobs in the order that they must run. Nothing is rescanned: a job is queued when it may be able to move.
/// </summary>
internal sealed class Agenda(Budget budget)
{
    // A job costs about as much as this many steps of unification.
    private const int StepsPerJob = 10;

    private readonly PriorityQueue<Job, long> _queue = new();
    private readonly List<Job> _jobs = [];
    private int _count;

    /// <summary>The jobs of one sort that are not done, oldest first.</summary>
    public List<T> Pending<T>()
        where T : Job
    {
        _jobs.RemoveAll(static job => job.IsDone);
        List<T> pending = [];
        foreach (var job in _jobs)
        {
            if (job is T wanted)
            {
                pending.EnsureCapacity(_jobs.Count);
                pending.Add(wanted);
            }
        }

        return pending;
    }

    public void Add(Job job)
    {
        job.Id = _count++;
        _jobs.Add(job);
        Wake(job);
    }

    public void Wake(Job job)
    {
        if (job.Due is not (Stage.Forced or Stage.Done))
        {
            Schedule(job, Stage.Forced);
        }
    }

    /// <summary>Runs jobs until none can move in a stage up to <paramref name="last"/>.</summary>
    public void Run(Stage last)
    {
        while (_queue.TryPeek(out var job, out var key) && (Stage)(key >> 32) is var stage && stage <= last)
        {
            _queue.Dequeue();
            if (job.Due == stage)
            {
                RunNow(job, stage);
            }
        }
    }

    /// <summary>Runs one job, in its turn or before it.</summary>
    public void RunNow(Job job, Stage stage)
    {
        budget.SolverStep(StepsPerJob);
        job.Due = Stage.Asleep;
        Stage next;
        try
        {
            next = job.Run(stage);
        }
        catch (Fault fault) when (fault.Diagnostic.Span.File is null && job.Origin.Span.File is not null)
        {
            throw new Fault(fault.Diagnostic.OrAt(job.Origin.Span));
        }

        // A job that has woken itself is queued already.
        if (next == Stage.Done || job.Due != Stage.Forced)
        {
            Schedule(job, next);
        }
    }

    private void Schedule(Job job, Stage stage)
    {
        job.Due = stage;
        if (stage < Stage.Asleep)
        {
            _queue.Enqueue(job, ((long)stage << 32) | (uint)job.Id);
        }
    }
}
