using System.Runtime.CompilerServices;

namespace Rows;

/// <summary>
/// Holds one call to its limits and its cancellation token. Passing a limit raises a <see cref="Fault"/>.
/// </summary>
internal sealed class Budget(Limits limits, CancellationToken cancellation)
{
    private long _solverSteps;
    private long _evaluationSteps;
    private long _bytesUntilSample = LiveData.BytesPerSample;
    private long _bytesAtFork;
    private LiveData? _live;
    private Budget? _run;

    public Limits Limits { get; } = limits;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>The solver steps since the declaration began.</summary>
    public long SolverSteps => _solverSteps;

    public long EvaluationSteps => _evaluationSteps;

    /// <summary>The budget of the whole run: this one, unless it is a fork.</summary>
    public Budget Run => _run ?? this;

    /// <summary>
    /// A budget for one call that the host makes back into this run, perhaps on several threads at once. Its steps and
    /// its memory count towards the run's. <see cref="Join"/> ends it.
    /// </summary>
    public Budget Fork()
    {
        var bytes = Volatile.Read(ref Run._bytesUntilSample);
        return new(Limits, Cancellation)
        {
            _run = Run,
            _evaluationSteps = Volatile.Read(ref Run._evaluationSteps),
            _bytesUntilSample = bytes,
            _bytesAtFork = bytes,
        };
    }

    /// <summary>Gives the run what this fork has allocated since its last sample.</summary>
    public void Join()
    {
        if (_run is not null)
        {
            Interlocked.Add(ref _run._bytesUntilSample, _bytesUntilSample - _bytesAtFork);
        }
    }

    /// <summary>Solver steps are counted for each declaration, so that a long program needs no higher limit.</summary>
    public void BeginDeclaration()
    {
        Cancellation.ThrowIfCancellationRequested();
        _solverSteps = 0;
    }

    public void SolverStep(int count = 1) =>
        Require(_solverSteps += count, Limits.SolverSteps, nameof(Limits.SolverSteps));

    public void EvaluationStep(long count = 1)
    {
        _evaluationSteps = _run is null ? _evaluationSteps + count : Interlocked.Add(ref _run._evaluationSteps, count);
        Require(_evaluationSteps, Limits.EvaluationSteps, nameof(Limits.EvaluationSteps));
    }

    public void CheckSourceSize(long size) => Require(size, Limits.SourceSize, nameof(Limits.SourceSize));

    public void CheckNesting(int depth) => Require(depth, Limits.Nesting, nameof(Limits.Nesting));

    public void CheckTypeSize(long size) => Require(size, Limits.TypeSize, nameof(Limits.TypeSize));

    public void CheckContextGrowth(int count) => Require(count, Limits.ContextGrowth, nameof(Limits.ContextGrowth));

    public void CheckCallDepth(int depth) => Require(depth, Limits.CallDepth, nameof(Limits.CallDepth));

    public void CheckValueSize(long size) => Require(size, Limits.ValueSize, nameof(Limits.ValueSize));

    /// <summary>Holds memory of a known size to what a run may keep alive.</summary>
    public void CheckHeld(long bytes)
    {
        if (bytes > LiveData.Allowance(Limits))
        {
            Fail(nameof(Limits.ValueSize), Limits.ValueSize);
        }
    }

    /// <summary>Counts an object that a run has just made towards its <see cref="LiveData"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Made(object made, long bytes)
    {
        if ((_bytesUntilSample -= bytes) < 0)
        {
            Sample(made);
        }
    }

    public void CheckOutputSize(long size) => Require(size, Limits.OutputSize, nameof(Limits.OutputSize));

    /// <summary>Admits a tree from outside: a malformed one throws an argument exception, a huge one a fault.</summary>
    public void Admit(Syntax.Node tree)
    {
        CheckNesting(tree.Summary.Depth);
        CheckSourceSize(tree.Summary.Size);
    }

    /// <inheritdoc cref="Admit"/>
    public T Admitted<T>(T tree)
        where T : Syntax.Node
    {
        Admit(tree);
        return tree;
    }

    private static void Fail(string name, long limit) => throw new Fault(TextErrors.LimitPassed(default, name, limit));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Sample(object made)
    {
        var live = LazyInitializer.EnsureInitialized(ref Run._live, () => new LiveData(Limits));
        lock (live)
        {
            if (!live.Sample(made, ref _bytesUntilSample))
            {
                Fail(nameof(Limits.ValueSize), Limits.ValueSize);
            }
        }
    }

    private void Require(long amount, long limit, string name)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (amount > limit)
        {
            Fail(name, limit);
        }
    }
}
