using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>Counts the steps of evaluation, and from time to time weighs the memory that it holds.</summary>
internal sealed class IxMeter(Budget budget)
{
    private const int StepsPerReport = 1024;
    private const int BytesPerNode = 32;

    // The heap is shared with the host, so less growth than this says nothing about an evaluation.
    private const int FewestNodesWeighed = 4_000_000;

    private int _unreported;
    private long _stepsPerWeighing = 1 << 20;
    private long _lastWeighing = budget.EvaluationSteps;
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Report()
    {
        budget.EvaluationStep(_unreported);
        _unreported = 0;
        if (budget.EvaluationSteps - _lastWeighing >= _stepsPerWeighing)
        {
            Weigh();
        }
    }

    // Lazy evaluation can pile up gigabytes of thunks well within the step limit, and only the collector knows
    // how many are alive. It is made to run only when the heap looks too large, and less often after a false alarm.
    private void Weigh()
    {
        _lastWeighing = budget.EvaluationSteps;
        if (NodesHeld() > Math.Max(budget.Limits.ValueSize, FewestNodesWeighed))
        {
            GC.Collect();
            if (NodesHeld() is > FewestNodesWeighed and var alive)
            {
                budget.CheckValueSize(alive);
            }

            _stepsPerWeighing *= 2;
        }
    }

    private long NodesHeld()
    {
        var collection = GC.GetGCMemoryInfo();
        var heap = collection.HeapSizeBytes - collection.FragmentedBytes;
        return (heap - (_heapAtStart ??= heap)) / BytesPerNode;
    }
}
