namespace Rows.Target;

/// <summary>
/// Sees, without evaluating anything, that two thunks are the same code over the same values. That lets
/// <c>f a</c> equal <c>f a</c> without unfolding <c>f</c>. A "no" means only that conversion must look further.
/// </summary>
internal sealed class IxLikeness
{
    private const int FuelAtStart = 100_000;
    private const int FuelPerAttempt = 32;

    // Attempts earn fuel and nodes burn it, so that failed attempts cost only a constant factor in all.
    private long _fuel = FuelAtStart;

    public bool Holds(IxVal.Thunk a, IxVal.Thunk b)
    {
        _fuel = Math.Max(_fuel, 0) + FuelPerAttempt;
        return Alike(a, b);
    }

    private bool Alike(IxVal a, IxVal b) => a == b || (a, b) switch
    {
        (IxVal.Thunk { Code: { } x } s, IxVal.Thunk { Code: { } y } t) => Alike(x, s.Environment, y, t.Environment),
        (IxVal.Sort x, IxVal.Sort y) => x.Level == y.Level,
        (IxVal.Number x, IxVal.Number y) => x.Value == y.Value && x.IsIndex == y.IsIndex,
        _ => false,
    };

    private bool Alike(IxCode a, IxEnvironment left, IxCode b, IxEnvironment right)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Alike, a, left, b, right);
        }

        return --_fuel > 0 && ((a == b && left == right) || (a, b) switch
        {
            (IxCode.Local or IxCode.Constant, _) or (_, IxCode.Local or IxCode.Constant) =>
                Alike(IxSuspend.Argument(a, left), IxSuspend.Argument(b, right)),
            (IxCode.Global, _) => a == b,
            (IxCode.Apply x, IxCode.Apply y) =>
                Alike(x.Function, left, y.Function, right) && AllAlike(x.Arguments, left, y.Arguments, right),
            (IxCode.Lambda x, IxCode.Lambda y) => AlikeUnderBinder(x.Body, left, y.Body, right),
            (IxCode.Quantified x, IxCode.Quantified y) => x.Quantifier == y.Quantifier
                && Alike(x.Domain, left, y.Domain, right) && AlikeUnderBinder(x.Body, left, y.Body, right),
            (IxCode.Construct x, IxCode.Construct y) => x.Former == y.Former && AllAlike(x.Parts, left, y.Parts, right),
            (IxCode.Eliminate x, IxCode.Eliminate y) => x.Eliminator == y.Eliminator
                && Alike(x.Subject, left, y.Subject, right) && AllAlike(x.Parts, left, y.Parts, right),
            _ => false,
        });
    }

    private bool AlikeUnderBinder(IxCode a, IxEnvironment left, IxCode b, IxEnvironment right)
    {
        var variable = new IxVal.Variable(null);
        return Alike(a, left.With(variable), b, right.With(variable));
    }

    private bool AllAlike(IxCode[] a, IxEnvironment left, IxCode[] b, IxEnvironment right)
    {
        var alike = a.Length == b.Length;
        for (var i = 0; alike && i < a.Length; i++)
        {
            alike = Alike(a[i], left, b[i], right);
        }

        return alike;
    }
}
