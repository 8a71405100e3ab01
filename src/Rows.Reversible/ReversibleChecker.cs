namespace Rows.Reversible;

/// <summary>Checks, runs and inverts terms of the reversible language. One checker may serve many threads.</summary>
/// <param name="limits">How much work each call may do.</param>
public sealed class ReversibleChecker(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>Checks a program. After an error it goes on to the next declaration.</summary>
    public Result<CheckedReversibleProgram> Check(ReversibleProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        var budget = new Budget(_limits, cancellation);
        return Result.Catch(() => budget.Admitted(program), program.Span).Then(new ProgramChecker(budget).Check);
    }

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedReversibleProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        ReversibleParser.ParseWithStandIns(source, _limits, cancellation)
            .ThenRecovered(program => Check(program, cancellation));

    /// <summary>Infers the most general type that the annotations of the declared names allow.</summary>
    /// <returns>The type, in which a name that the context lacks stands for any type.</returns>
    public Result<ReversibleType> Infer(
        ReversibleExpr expr, ReversibleContext? context = null, CancellationToken cancellation = default) =>
        Typed(expr, null, context, TypeOf, cancellation);

    /// <summary>Checks an expression against a type, and gives that type back.</summary>
    public Result<ReversibleType> Check(
        ReversibleExpr expr,
        ReversibleType type,
        ReversibleContext? context = null,
        CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        return Typed(expr, type, context, (_, _, _) => type, cancellation);
    }

    /// <summary>
    /// Whether two types are equal, once declared names are written out and <c>rec</c> variables renamed.
    /// </summary>
    public Result<bool> AreEquivalent(
        ReversibleType left,
        ReversibleType right,
        ReversibleContext? context = null,
        CancellationToken cancellation = default)
    {
        Guard.IsNotNull(left);
        Guard.IsNotNull(right);
        var budget = new Budget(_limits, cancellation);
        var reader = new TypeReader(new Scope(context ?? ReversibleContext.Empty), budget);
        return Result.Catch(
            () => new Unifier(budget, checksOccurrence: false)
                .Try(reader.Read(budget.Admitted(left)), reader.Read(budget.Admitted(right))),
            left.Span);
    }

    /// <summary>Checks and runs an expression.</summary>
    /// <param name="expr">The expression.</param>
    /// <param name="context">The declarations that it may name. It must have no variables.</param>
    /// <param name="type">
    /// The type to run it at, which decides what open places range over. By default it is inferred.
    /// </param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>Its distinct values in order, each a term that can be used again.</returns>
    public Result<ImmutableArray<ReversibleTerm>> Evaluate(
        ReversibleExpr expr,
        ReversibleContext? context = null,
        ReversibleType? type = null,
        CancellationToken cancellation = default)
    {
        return Typed(expr, type, context, Run, cancellation);

        ImmutableArray<ReversibleTerm> Run(Definition typed, ReversibleContext scope, Budget budget) =>
            Results.Of(typed, Closed(scope, expr), new Evaluator(budget));
    }

    /// <summary>Says whether a function's cases are disjoint and exhaustive, in each direction.</summary>
    /// <param name="function">The function. A declared name is reported by its definition.</param>
    /// <param name="context">The declarations that it may name. It must have no variables.</param>
    /// <param name="type">The type whose values the cases should cover. By default it is inferred.</param>
    /// <param name="cancellation">Stops the call.</param>
    public Result<ReversibilityReport> Report(
        ReversibleExpr function,
        ReversibleContext? context = null,
        ReversibleType? type = null,
        CancellationToken cancellation = default)
    {
        return Typed(function, type, context, Analyse, cancellation);

        ReversibilityReport Analyse(Definition typed, ReversibleContext scope, Budget budget)
        {
            RequireFunction(typed, scope);
            var subject = typed.Body is Code.Named { Shape: Shape.Other } name ? name.Definition : typed;
            return new Reporter(subject, Closed(scope, function), new Evaluator(budget)).Report();
        }
    }

    /// <summary>Writes out <c>~function</c>: cases are turned round, and compositions reversed.</summary>
    public Result<ReversibleTerm> Invert(
        ReversibleTerm function, ReversibleContext? context = null, CancellationToken cancellation = default)
    {
        return Typed(function, null, context, Turn, cancellation);

        static ReversibleTerm Turn(Definition typed, ReversibleContext scope, Budget budget)
        {
            RequireFunction(typed, scope);
            return new Inversion(budget).Invert(typed.Body);
        }
    }

    private static ReversibleType TypeOf(Definition typed, ReversibleContext context, Budget budget) =>
        new TypeWriter(context.Types).Write(typed.Listed.Body);

    private static ReversibleContext Closed(ReversibleContext context, ReversibleExpr expr) => context.Variables.IsEmpty
        ? context
        : throw new Fault(ReversibleErrors.NotClosed(expr.Span, context.Variables.Keys.First()));

    // Only `empty` leaves its whole type open, and that may as well be a function.
    private static void RequireFunction(Definition typed, ReversibleContext context)
    {
        if (!typed.Body.IsFunction && typed.Listed.Body is not Ty.Parameter)
        {
            var type = new TypeWriter(context.Types).Describe(typed.Listed.Body);
            throw new Fault(ReversibleErrors.NotAFunction(typed.Body.Source.Span, type));
        }
    }

    private Result<T> Typed<T>(
        ReversibleExpr expr,
        ReversibleType? type,
        ReversibleContext? context,
        Func<Definition, ReversibleContext, Budget, T> finish,
        CancellationToken cancellation)
    {
        Guard.IsNotNull(expr);
        context ??= ReversibleContext.Empty;
        var budget = new Budget(_limits, cancellation);
        List<Diagnostic> warnings = [];
        var result = Result.Catch(Run, expr.Span);
        return Result.Of(result.Recovered, warnings.Concat(result.Diagnostics));

        T Run()
        {
            foreach (var tree in context.Variables.Values.Append<Node?>(expr).Append(type).OfType<Node>())
            {
                budget.Admit(tree);
            }

            var checker = new DefinitionChecker(new Scope(context), budget, warnings);
            return finish(checker.Check(expr, type, context.Variables, isExpression: true), context, budget);
        }
    }
}
