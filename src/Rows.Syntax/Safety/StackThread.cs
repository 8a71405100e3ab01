using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Rows;

/// <summary>
/// A thread that gives its stack to another, whose own has run low. Only one of the two runs at a time. The host's code
/// never runs here: <see cref="OnCaller"/> hands it back to the thread that first called, which is waiting anyway.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A SemaphoreSlim holds nothing unless its handle is asked for.")]
internal sealed class StackThread
{
    // Address space only: pages are committed as they are touched.
    private const int StackBytes = 16 * 1024 * 1024;

    // Starting a thread costs as much as thousands of calls, so one waits this long for more work before it ends.
    private const int IdleMilliseconds = 100;

    // The thread that last served this one.
    [ThreadStatic]
    private static StackThread? _spare;

    // While this thread serves another: the one that the first caller is waiting on.
    [ThreadStatic]
    private static StackThread? _first;

    private readonly SemaphoreSlim _wake = new(0);
    private readonly SemaphoreSlim _attention = new(0);
    private readonly SemaphoreSlim _answered = new(0);
    private Job? _job;
    private Job? _forCaller;
    private StackThread? _inherited;
    private int _isTaken = 1;

    /// <summary>Whether the work in hand has left the thread that called.</summary>
    public static bool IsAway => _first is not null;

    /// <summary>Starts the threads that this one asks for. A test sets it, to act as a platform with none.</summary>
    [field: ThreadStatic]
    public static Action<Thread>? Starter { get; set; }

    /// <summary>Runs some work on a fresh stack, and meanwhile runs what that hands back.</summary>
    public static void Run(Action work)
    {
        var thread = _spare is { } spare && spare.TryTake() ? spare : Start();
        var job = new Job(work, ExecutionContext.Capture());
        (_spare, thread._job, thread._inherited) = (null, job, _first);
        thread._wake.Release();
        for (thread._attention.Wait(); thread._forCaller is { } request; thread._attention.Wait())
        {
            thread._forCaller = null;
            request.Run();
            thread._answered.Release();
        }

        (_spare, thread._job, thread._inherited) = (thread, null, null);
        Volatile.Write(ref thread._isTaken, 0);
        job.Finish();
    }

    /// <summary>Runs the host's code on the thread that called, which holds its locks and its thread's state.</summary>
    public static TResult OnCaller<T, TResult>(Func<T, TResult> code, T argument)
    {
        if (_first is { } first)
        {
            return first.HandBack(code, argument);
        }

        return StackReserve.HasRoomForHost ? code(argument) : throw new Fault(TextErrors.NoStackForHost());
    }

    private static StackThread Start()
    {
        var made = new StackThread();
        try
        {
            var thread = new Thread(made.Serve, StackBytes) { IsBackground = true, Name = "Rows stack" };
            (Starter ?? (unstarted => unstarted.UnsafeStart()))(thread);
            return made;
        }
        catch (Exception failure)
            when (failure is NotSupportedException or OutOfMemoryException or ThreadStartException)
        {
            throw new Fault(TextErrors.NoThread());
        }
    }

    private bool TryTake() => Interlocked.Exchange(ref _isTaken, 1) == 0;

    private TResult HandBack<T, TResult>(Func<T, TResult> code, T argument)
    {
        TResult result = default!;
        var request = _forCaller = new Job(() => result = OnCaller(code, argument), context: null);
        _attention.Release();
        _answered.Wait();
        request.Finish();
        return result;
    }

    // The thread ends by taking itself, so that nobody else can.
    private void Serve()
    {
        while (true)
        {
            if (_wake.Wait(IdleMilliseconds))
            {
                _first = _inherited ?? this;
                _job!.Run();
                _first = null;
                _attention.Release();
            }
            else if (TryTake())
            {
                return;
            }
        }
    }

    private sealed class Job(Action work, ExecutionContext? context)
    {
        private ExceptionDispatchInfo? _failure;

        public void Run()
        {
            try
            {
                if (context is null)
                {
                    work();
                }
                else
                {
                    ExecutionContext.Run(context, static state => ((Action)state!)(), work);
                }
            }
            catch (Exception exception)
            {
                _failure = ExceptionDispatchInfo.Capture(exception);
            }
        }

        public void Finish()
        {
            if (_failure?.SourceException is Fault fault)
            {
                // Nobody reads a fault's trace, and that of a deep recursion would take as much memory as its stack.
                throw new Fault(fault.Diagnostic);
            }

            _failure?.Throw();
        }
    }
}
