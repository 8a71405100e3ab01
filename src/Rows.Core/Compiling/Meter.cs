using System.Runtime.CompilerServices;
using Rows.Target.FwEvaluation;

namespace Rows.Compiling;

/// <summary>
/// Holds one call of a generated delegate to its limits. Code counts steps down in a local variable, and comes here
/// only when a batch is used up. A delegate with no loop, no recursion and no call of the host has no meter.
/// </summary>
internal sealed class Meter(Sites sites, CancellationToken cancellation)
{
    private const int Batch = 1 << 14;

    /// <summary>The steps left of the batch, while they are handed from one method to another.</summary>
    public long Fuel = FirstBatch(sites.Limits);

    /// <summary>
    /// The bytes of lists, texts and newtypes that may be made before one goes to <see cref="Sample"/>.
    /// </summary>
    public long UntilSample = LiveData.BytesPerSample;

    // The call that is waiting for the host on this thread.
    [ThreadStatic]
    private static Meter? _waiting;

    private long _granted = FirstBatch(sites.Limits);
    private long _steps;
    private LiveData? _live;
    private bool _holdsTooMuch;
    private int _depthOfWait;

    public Meter(Sites sites)
        : this(sites, CancellationToken.None)
    {
    }

    /// <summary>The calls that were in progress when this one began.</summary>
    public int Depth { get; private init; }

    private Limits Limits => sites.Limits;

    /// <summary>
    /// Makes a call that may call the host. If the host is itself serving such a call, this one goes on from that one's
    /// depth and steps, so that a program cannot escape its limits by calling itself through the host.
    /// </summary>
    public static TOut Run<TIn, TOut>(
        Sites sites, Func<Meter, TIn, TOut> body, TIn input, CancellationToken cancellation)
    {
        var outer = _waiting;
        var shared = outer?.Limits == sites.Limits ? outer : null;
        var meter = new Meter(sites, cancellation) { Depth = outer?._depthOfWait + 1 ?? 0 };
        if (meter.Depth > sites.Limits.CallDepth)
        {
            throw sites.Fail(0, TextErrors.LimitPassed(default, nameof(Limits.CallDepth), sites.Limits.CallDepth));
        }

        // The body calls the host, so it cannot move to another thread.
        if (!StackReserve.HasRoomForHost)
        {
            throw sites.Fail(0, TextErrors.NoStackForHost());
        }

        try
        {
            if (shared is not null)
            {
                meter.Fuel = meter.Settle(meter.Fuel - shared._steps - 1, site: 0);
            }

            return body(meter, input);
        }
        finally
        {
            _waiting = outer;
            shared?._steps = meter._steps + meter._granted - meter.Fuel;
        }
    }

    /// <summary>Notes that the host is about to be called, at some depth.</summary>
    public void Wait(int depth) => (_waiting, _depthOfWait) = (this, depth);

    /// <summary>Accounts for a batch, of which <paramref name="fuel"/> is left, and grants the next.</summary>
    public long Settle(long fuel, int site)
    {
        cancellation.ThrowIfCancellationRequested();
        var limits = sites.Limits;
        _steps += _granted - fuel;
        if (_steps > limits.EvaluationSteps)
        {
            throw sites.Fail(
                site, TextErrors.LimitPassed(default, nameof(limits.EvaluationSteps), limits.EvaluationSteps));
        }

        if (_holdsTooMuch)
        {
            throw sites.Fail(site, TextErrors.LimitPassed(default, nameof(limits.ValueSize), limits.ValueSize));
        }

        return _granted = Math.Min(Batch, limits.EvaluationSteps - _steps);
    }

    /// <summary>Settles, and takes a variable's address, so that the JIT must leave that variable in memory.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long SettleKeeping<T>(long fuel, int site, ref T _) => Settle(fuel, site);

    /// <summary>Watches a new object. If the call holds too much, the batch ends, so its next step fails.</summary>
    /// <returns>The steps left of the batch, of which <paramref name="fuel"/> were left before.</returns>
    public long Sample(object made, long fuel)
    {
        _holdsTooMuch = _holdsTooMuch || !(_live ??= new LiveData(Limits)).Sample(made, ref UntilSample);
        return _holdsTooMuch ? Math.Min(fuel, 0) : fuel;
    }

    private static long FirstBatch(Limits limits) => Math.Min(Batch, limits.EvaluationSteps);
}
