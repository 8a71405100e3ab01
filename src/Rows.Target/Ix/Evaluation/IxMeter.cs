using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>Counts the steps of evaluation, and charges the budget with them in batches.</summary>
internal sealed class IxMeter(Budget budget)
{
    private const int StepsPerReport = 1024;

    private int _unreported;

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
    }
}
