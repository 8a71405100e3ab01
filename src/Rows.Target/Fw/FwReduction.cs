using Rows.Syntax;
using Rows.Target.FwChecking;
using Rows.Target.FwReference;

namespace Rows.Target;

/// <summary>
/// The small-step relations on types and on terms, by substitution and with no trick. They are the reference that
/// <see cref="FwChecker"/> and <see cref="FwEvaluator"/> are tested against, and are slow.
/// </summary>
/// <param name="limits">The limits on each call.</param>
public sealed class FwReduction(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>
    /// Δ ⊢ A ⟶ B. Gives every type that a well-kinded one reduces to in one step: none if it is normal.
    /// </summary>
    public Result<ImmutableArray<FwType>> Reducts(
        FwType type, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        return new FwChecker(_limits).Judge<ImmutableArray<FwType>>(
            context,
            [type],
            session =>
            {
                session.Kinds.Infer(TypeScope.Empty, type);
                var unfoldings = TypeStepper.Unfoldings(type, context ?? FwContext.Empty);
                return [.. unfoldings, .. new TypeStepper(session).Reducts(TypeScope.Empty, type)];
            },
            cancellation);
    }

    /// <summary>
    /// E ⟶ F. Gives the next term, or null for a value. The term is not checked, so one that is stuck is an error, as
    /// is a primitive that fails. The context supplies the newtypes; its variables and definitions are stuck.
    /// </summary>
    public Result<FwTerm?> Step(FwTerm term, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        return Result.Catch(() => Stepper(context, cancellation).Step(term), term.Span);
    }

    /// <summary>Takes steps until the term is a value.</summary>
    public Result<FwTerm> Evaluate(FwTerm term, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        return Result.Catch(
            () =>
            {
                var stepper = Stepper(context, cancellation);
                var current = term;
                while (stepper.Step(current) is { } next)
                {
                    current = next;
                }

                return current;
            },
            term.Span);
    }

    private TermStepper Stepper(FwContext? context, CancellationToken cancellation)
    {
        var budget = new Budget(_limits, cancellation);
        return new TermStepper(new Constants(context ?? FwContext.Empty, budget), budget);
    }
}
