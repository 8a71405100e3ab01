using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>
/// An index is taken apart one <c>FSuc</c> at a time, so a table of n items is a chain of n functions, and looking up
/// each item would cost n² steps. This remembers the chains that have been evaluated, and jumps along them. A jump
/// stands for a run of β and ι steps and evaluates nothing, so it changes only the cost.
/// </summary>
internal sealed class IxShortcuts(IxMeter meter)
{
    private const int ShortestJump = 8;

    // Weak, so that a chain is forgotten with the function that starts it.
    private readonly ConditionalWeakTable<IxVal.Closure, List<IxVal.Closure>> _tables = [];
    private readonly ConditionalWeakTable<IxVal.Closure, Shift> _shifts = [];

    /// <summary>The <c>g</c> of a function <c>λi. g (FSuc i)</c>.</summary>
    public static IxCode.Local? Shifted(IxCode body) => body is IxCode.Apply
    {
        Function: IxCode.Local { Index: > 0 } function,
        Arguments: [IxCode.Construct { Former: IxFormer.FSuc, Parts: [IxCode.Local { Index: 0 }] }],
    }
        ? function
        : null;

    // fₖ = λi. elimIx P z fₖ₊₁ i  ⟹  f₀ #(k + j) ⟶ fₖ #j
    public (IxVal Function, IxVal Index) DownTable(IxVal function, IxVal.Number index)
    {
        if (index.Value < ShortestJump || Evaluated(function) is not IxVal.Closure first || RestOf(first) is null)
        {
            return (function, index);
        }

        var chain = _tables.GetValue(first, static start => [start]);
        while (chain.Count <= index.Value && RestOf(chain[^1]) is { } rest)
        {
            meter.Step();
            chain.Add(rest);
        }

        var passed = (int)Math.Min(index.Value, chain.Count - 1);
        return (chain[passed], new IxVal.Number(index.Value - passed, isIndex: true));
    }

    // gₖ₊₁ = λi. gₖ (FSuc i)  ⟹  gₖ #j ⟶ g₀ #(k + j)
    public (IxVal Function, IxVal Index)? UpShifts(IxVal.Closure function, IxVal argument)
    {
        if (Evaluated(argument) is not IxVal.Number { Value: < int.MaxValue } index)
        {
            return null;
        }

        var (target, by) = ((IxVal)function, 0L);
        while (Evaluated(target) is IxVal.Closure { Lambda.Shifted: { } inner } link)
        {
            meter.Step();
            (target, by) = _shifts.TryGetValue(link, out var known)
                ? (known.Target, by + known.By)
                : (Captured(link, inner), by + 1);
        }

        if (by >= ShortestJump)
        {
            _shifts.AddOrUpdate(function, new Shift(target, by));
        }

        return (target, new IxVal.Number(index.Value + by, isIndex: true));
    }

    private static IxVal.Closure? RestOf(IxVal.Closure table) => table.Lambda.Body is IxCode.Eliminate
    {
        Eliminator: IxEliminator.Ix,
        Subject: IxCode.Local { Index: 0 },
        Parts: [_, _, IxCode.Local { Index: > 0 } rest],
    }
        ? Evaluated(Captured(table, rest)) as IxVal.Closure
        : null;

    private static IxVal Captured(IxVal.Closure function, IxCode.Local inBody) =>
        function.Environment.With(IxVal.Unknown)[inBody];

    private static IxVal Evaluated(IxVal value)
    {
        while (value is IxVal.Thunk { Result: { } result })
        {
            value = result;
        }

        return value;
    }

    private sealed record Shift(IxVal Target, long By);
}
