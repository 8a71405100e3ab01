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
/// <param name="Cancellation">Stops the work on the members that are found when first asked for.</param>
internal sealed record DelegateRequest(
    LinkedProgram Linked,
    HostShape.Function Shape,
    IReadOnlyDictionary<string, HostShape.Named> Types,
    Limits Limits,
    SourceSpan Span,
    CancellationToken Cancellation)
{
    /// <summary>The program at the host's types.</summary>
    public SpecialisedProgram Specialised => field ??= new(this);

    /// <summary>The shapes of all that it builds for the host, or null if a limit stopped the search.</summary>
    public IReadOnlySet<HostShape>? Built => field ??= Result.Catch(() => BuildFlow.Of(this)).Recovered;

    /// <summary>
    /// Makes the delegate, with a warning if the evaluator must serve. A fault in a call of it is a
    /// <see cref="RowsException"/>.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<Delegate> Fulfil(CancellationToken cancellation)
    {
        var generator = new DelegateGenerator(this, cancellation);
        return generator.TryGenerate() ?? Evaluated(cancellation).Then(
            made => Result.Of(made, [BridgeErrors.Evaluated(generator.Obstacle!).OrAt(Span)]));
    }

    /// <summary>The delegate that runs the evaluator. <c>main</c> is evaluated now, once, to a function.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<Delegate> Evaluated(CancellationToken cancellation)
    {
        var budget = new Budget(Limits, cancellation);
        return Linked.Run(budget, Span)
            .Select(main => EvaluatedDelegate.Of(main, Shape, new Crossing(budget, Span, Linked.Boundary)));
    }
}
