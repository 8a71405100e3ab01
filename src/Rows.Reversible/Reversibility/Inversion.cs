namespace Rows.Reversible;

/// <summary>Writes out <c>~f</c>, with the dagger pushed as far in as leaves the term well typed.</summary>
internal sealed class Inversion(Budget budget)
{
    public ReversibleTerm Invert(Code code)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Invert, code);
        }

        budget.Cancellation.ThrowIfCancellationRequested();
        return (code, (ReversibleTerm)code.Source) switch
        {
            // ~(p => q) = q => p.   Only a first-order q is sure to be a pattern that binds what p uses.
            (Code.Case { Shape: Shape.Cases }, ReversibleTerm.Case arm) => arm.Body.To(arm.Pattern),

            // ~(f ; g) = ~g ; ~f
            (Code.Compose both, _) => Invert(both.Second).Then(Invert(both.First)),

            // ~(f | g) = ~f | ~g
            (Code.Choice { Children.IsEmpty: false }, _) =>
                code.Children.Select(Invert).Aggregate(ReversibleBuilder.Or),

            // ~trace[U] f = trace[U] ~f
            (Code.Trace loop, ReversibleTerm.Trace trace) => trace with { Body = Invert(loop.Body) },

            // ~~f = f          ~id = id          ~empty = empty
            (_, ReversibleTerm.Dagger dagger) => dagger.Body,
            (Code.Id or Code.Choice, var same) => same,
            (_, var other) => other.Dagger(),
        };
    }
}
