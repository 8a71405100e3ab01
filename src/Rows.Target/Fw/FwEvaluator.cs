using Rows.Syntax;
using Rows.Target.FwEvaluation;

namespace Rows.Target;

/// <summary>
/// Runs Fω⊗⊕, call by value and left to right. It is immutable, and one serves any number of threads.
/// </summary>
/// <param name="limits">The limits on each run.</param>
public sealed class FwEvaluator(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>
    /// Evaluates the definitions in order, up to the last one called <paramref name="name"/>, and gives its value.
    /// </summary>
    public Result<FwValue> Evaluate(
        CheckedFwProgram program, string name = "main", CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        Guard.IsNotNull(name);
        var budget = new Budget(_limits, cancellation);
        return Result.Catch(
            () => new FwValue(program.Compile(budget).Run(name, budget), _limits), program.Program.Span);
    }

    /// <summary>Checks a term and evaluates it, after the definitions of its context.</summary>
    public Result<FwValue> Evaluate(FwTerm term, FwContext? context = null, CancellationToken cancellation = default)
    {
        var budget = new Budget(_limits, cancellation);
        return new FwChecker(_limits).Accept(term, context, cancellation).Then(_ => Result.Catch(
            () => new FwValue(CompiledProgram.Run(term, context ?? FwContext.Empty, budget), _limits), term.Span));
    }
}
