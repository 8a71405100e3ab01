using System.Diagnostics.CodeAnalysis;
using Rows.Compiling;

namespace Rows.Bridge;

/// <summary>
/// All that is needed to make a delegate of a program that has been checked against the delegate's type.
/// </summary>
/// <param name="Linked">The program, whose <c>main</c> has the elaborated type of <paramref name="Shape"/>.</param>
/// <param name="Shape">The delegate's parameters and result.</param>
/// <param name="Types">The shape that each type variable of the program's context stands for.</param>
/// <param name="Limits">The limits on each call.</param>
/// <param name="Span">The place to blame for a fault that has none of its own.</param>
internal sealed record DelegateRequest(
    LinkedProgram Linked,
    HostShape.Function Shape,
    IReadOnlyDictionary<string, HostShape.Named> Types,
    Limits Limits,
    SourceSpan Span)
{
    /// <summary>Makes the delegate. A fault in a call of it is a <see cref="RowsException"/>.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<Delegate> Fulfil(CancellationToken cancellation) =>
        new DelegateGenerator(this, cancellation).TryGenerate() ?? Evaluated(cancellation);

    /// <summary>The delegate that runs the evaluator. <c>main</c> is evaluated now, once, to a function.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<Delegate> Evaluated(CancellationToken cancellation)
    {
        var budget = new Budget(Limits, cancellation);
        return Linked.Run(budget, Span).Select(main => EvaluatedDelegate.Of(main, Shape, new Crossing(budget, Span)));
    }
}
