using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>
/// One call across the bridge, either way. While the host is serving a call, the functions that it calls back count
/// towards the caller's budget, so that a program cannot escape its limits by calling itself through the host.
/// </summary>
/// <param name="budget">The budget of the run.</param>
/// <param name="span">The place to blame.</param>
/// <param name="boundary">What the program's crossings share.</param>
/// <param name="depth">The calls in progress.</param>
internal sealed class Crossing(Budget budget, SourceSpan span, Boundary boundary, int depth = 0)
{
    // Not thread-static, since the host may call back from other threads.
    private static readonly AsyncLocal<Crossing?> Innermost = new();

    private Crossing? _outer;
    private volatile bool _isWaiting;

    public Budget Budget => budget;

    public SourceSpan Span => span;

    public Boundary Boundary => boundary;

    public int Depth => depth;

    /// <summary>Begins a call of the host, which <see cref="Return"/> ends.</summary>
    public static Crossing ToHost(Machine machine, SourceSpan fallback, Boundary boundary) =>
        Innermost.Value = new(machine.Budget, machine.Site?.Span ?? fallback, boundary, machine.Depth)
        {
            _outer = Innermost.Value,
            _isWaiting = true,
        };

    /// <summary>Begins a call of a function that the host was handed. Its budget must be joined when it ends.</summary>
    public static Crossing FromHost(Limits limits, SourceSpan span, Boundary boundary) =>
        Innermost.Value is { _isWaiting: true } caller
            ? new(
                caller.Budget.Limits == limits ? caller.Budget.Fork() : new(limits, caller.Budget.Cancellation),
                span,
                boundary,
                caller.Depth)
            : new(new Budget(limits, default), span, boundary);

    public void Return() => (_isWaiting, Innermost.Value) = (false, _outer);
}
