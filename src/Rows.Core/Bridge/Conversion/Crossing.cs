using Rows.Target.FwRuntime;

namespace Rows.Bridge;

/// <summary>
/// One call across the bridge, either way. While the host is serving a call, the functions that it was handed run on
/// the caller's budget, so that a program cannot escape its limits by calling itself through the host.
/// </summary>
/// <param name="budget">The budget of the run.</param>
/// <param name="span">The place to blame.</param>
/// <param name="depth">The calls in progress.</param>
internal sealed class Crossing(Budget budget, SourceSpan span, int depth = 0)
{
    public Budget Budget => budget;

    public SourceSpan Span => span;

    public int Depth => depth;

    /// <summary>Whether the run is waiting for the host.</summary>
    public bool IsWaiting { get; set; }

    public static Crossing From(Machine machine, SourceSpan fallback) =>
        new(machine.Budget, machine.Site?.Span ?? fallback, machine.Depth);

    /// <summary>The crossing for a call of a function that this one handed to the host.</summary>
    public Crossing Callback() =>
        IsWaiting ? new(budget, span, depth) : new(new Budget(budget.Limits, default), span);
}
