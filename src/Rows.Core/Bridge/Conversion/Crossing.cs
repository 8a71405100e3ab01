using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>
/// One call across the bridge, either way. While the host is serving a call, the functions that it calls back run on
/// the caller's budget, so that a program cannot escape its limits by calling itself through the host.
/// </summary>
/// <param name="budget">The budget of the run.</param>
/// <param name="span">The place to blame.</param>
/// <param name="depth">The calls in progress.</param>
internal sealed class Crossing(Budget budget, SourceSpan span, int depth = 0)
{
    // Not thread-static, since a deep run goes on in another thread.
    private static readonly AsyncLocal<Crossing?> Innermost = new();

    private Crossing? _outer;
    private volatile bool _isWaiting;

    public Budget Budget => budget;

    public SourceSpan Span => span;

    public int Depth => depth;

    /// <summary>Begins a call of the host, which <see cref="Return"/> ends.</summary>
    public static Crossing ToHost(Machine machine, SourceSpan fallback) =>
        Innermost.Value = new(machine.Budget, machine.Site?.Span ?? fallback, machine.Depth)
        {
            _outer = Innermost.Value,
            _isWaiting = true,
        };

    /// <summary>Begins a call of a function that the host was handed.</summary>
    public static Crossing FromHost(Limits limits, SourceSpan span) => Innermost.Value is { _isWaiting: true } caller
        ? new(
            caller.Budget.Limits == limits ? caller.Budget : new(limits, caller.Budget.Cancellation),
            span,
            caller.Depth)
        : new(new Budget(limits, default), span);

    public void Return() => (_isWaiting, Innermost.Value) = (false, _outer);
}
