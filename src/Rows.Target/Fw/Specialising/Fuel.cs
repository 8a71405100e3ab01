namespace Rows.Target.FwSpecialising;

/// <summary>
/// The work that may still go into unfolding. Without it every call is left for the run and each function is written
/// once, which takes the specialiser to smaller and smaller terms, so it ends.
/// </summary>
internal sealed class Fuel(long amount, Budget budget)
{
    private long _left = amount;
    private int _withheld;

    public bool Remains => _left > 0 && _withheld == 0;

    public void Burn(long units = 1)
    {
        _left -= units;
        budget.SolverStep((int)Math.Min(units, int.MaxValue));
    }

    /// <summary>Does some work as if no fuel were left.</summary>
    public T Without<T>(Func<T> work)
    {
        _withheld++;
        var result = work();
        _withheld--;
        return result;
    }
}
