namespace Rows.Graded;

/// <summary>The places where two sound rules apply, each named for the rule that is tried second.</summary>
[Flags]
internal enum Alternative
{
    None = 0,

    /// <summary>In <c>r ⇒ ![s] A &lt;: â</c>, divide before instantiating, so that <c>â</c> is <c>A</c>.</summary>
    DivideFirst = 1,

    /// <summary>A variable whose copies are counted one by one gives an existential all of them.</summary>
    WholeVariable = 2,

    /// <summary>A term other than a λ reaches <c>![r] (forall {a}. A)</c> by matching.</summary>
    MatchUnderForall = 4,

    /// <summary>A term that is matched against <c>![0] A</c> uses nothing, whatever <c>A</c> is.</summary>
    ZeroUsesNothing = 8,

    All = DivideFirst | WholeVariable | MatchUnderForall | ZeroUsesNothing,
}

/// <summary>The alternatives that one attempt at a declaration takes, everywhere that they arise in it.</summary>
internal sealed class Choices(Alternative taken)
{
    private Alternative _met;

    /// <summary>
    /// Gives the result of the first attempt that succeeds, or else the fault of the first attempt. An alternative is
    /// tried only if an earlier attempt met it, so most declarations get one attempt.
    /// </summary>
    public static T Search<T>(Func<Choices, T> attempt)
    {
        Diagnostic? first = null;
        var met = Alternative.None;
        for (var next = Alternative.None; next <= Alternative.All; next++)
        {
            if (!met.HasFlag(next))
            {
                continue;
            }

            var choices = new Choices(next);
            try
            {
                return attempt(choices);
            }
            catch (Fault fault) when (!fault.IsLimit)
            {
                first ??= fault.Diagnostic;
                met |= choices._met;
            }
        }

        throw new Fault(first!);
    }

    public bool Take(Alternative alternative)
    {
        _met |= alternative;
        return taken.HasFlag(alternative);
    }
}
