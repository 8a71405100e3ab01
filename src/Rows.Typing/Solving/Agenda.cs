using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving;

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

    /// <summary>How many times a job has run.</summary>
    public long Moves { get; private set; }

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

    /// <summary>Runs the next job that can move in a stage up to <paramref name="last"/>, if there is one.</summary>
    public bool RunNext(Stage last)
    {
        while (_queue.TryPeek(out var job, out var key) && (Stage)(key >> 32) is var stage && stage <= last)
        {
            _queue.Dequeue();
            if (job.Due == stage)
            {
                RunNow(job, stage);
                return true;
            }
        }

        return false;
    }

    /// <summary>Runs one job, in its turn or before it.</summary>
    public void RunNow(Job job, Stage stage)
    {
        budget.SolverStep(StepsPerJob);
        Moves++;
        job.Due = Stage.Asleep;
        Stage next;
        try
        {
            next = job.Run(stage);
        }
        catch (Fault fault) when (fault.Diagnostic.Span.File is null && job.Origin.Span.File is not null)
        {
            // A limit, or a faulty theory, knows no place of its own.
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
