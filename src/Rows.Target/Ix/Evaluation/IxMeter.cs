using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>Counts the steps of evaluation, and from time to time weighs the memory that it holds.</summary>
internal sealed class IxMeter(Budget budget)
{
    private const int StepsPerReport = 1024;
    private const int StepsPerWeighing = 1 << 20;
    private const int BytesPerNode = 32;

    private int _unreported;
    private long _nextWeighing = budget.EvaluationSteps + StepsPerWeighing;
    private long? _heapAtStart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int count = 1)
    {
        if ((_unreported += count) >= StepsPerReport)
        {
            Report();
        }
    }

    /// <summary>Charges the budget with the steps so far.</summary>
    public void Report()
    {
        budget.EvaluationStep(_unreported);
        _unreported = 0;
        if (budget.EvaluationSteps >= _nextWeighing)
        {
            _nextWeighing = budget.EvaluationSteps + StepsPerWeighing;
            Weigh();
        }
    }

    // Lazy evaluation can pile up gigabytes of thunks well within the step limit, and only the collector knows
    // how many are still alive. A collection is forced only when the heap already looks too large.
    private void Weigh()
    {
        if (NodesHeld(collect: false) > budget.Limits.ValueSize)
        {
            budget.CheckValueSize(NodesHeld(collect: true));
        }
    }

    private long NodesHeld(bool collect)
    {
        if (collect)
        {
            GC.Collect();
        }

        var heap = GC.GetTotalMemory(forceFullCollection: false);
        return (heap - (_heapAtStart ??= heap)) / BytesPerNode;
    }
}
