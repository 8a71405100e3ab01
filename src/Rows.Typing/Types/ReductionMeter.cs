namespace Rows.Typing;

/// <summary>
/// Holds β-reduction to a budget. Rω's types compute without practical bound, and any substitution or zonk may set
/// that off, so the meter is ambient. It follows a walk that <see cref="StackGuard"/> moves to another thread.
/// </summary>
internal sealed class ReductionMeter : IDisposable
{
    // A node that is built may be kept, so it counts for more than a comparison does.
    private const int StepsPerNode = 8;

    private static readonly AsyncLocal<ReductionMeter?> Ambient = new();

    private readonly ReductionMeter? _outer = Current;
    private readonly Budget _budget;

    public ReductionMeter(Budget budget) => (_budget, Ambient.Value) = (budget, this);

    public static ReductionMeter? Current => Ambient.Value;

    public void Count(Ty built)
    {
        _budget.SolverStep(StepsPerNode);
        _budget.CheckTypeSize(built.Size);
    }

    public void Dispose() => Ambient.Value = _outer;
}
