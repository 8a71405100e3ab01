using Rows.Syntax;

namespace Rows.Target;

/// <summary>Checks, compares and normalises Ix terms. It is immutable, and one serves every thread.</summary>
/// <param name="limits">How much work each call may do.</param>
public sealed class IxChecker(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>Checks each declaration, and reports the first error in each.</summary>
    public Result<CheckedIxProgram> Check(IxProgram program, CancellationToken cancellation = default) =>
        Check(program, IxContext.Empty, cancellation);

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedIxProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        IxParser.ParseWithStandIns(source, _limits, cancellation)
            .ThenRecovered(program => Check(program, cancellation));

    /// <summary>Checks declarations that may use a context, such as that of a program checked earlier.</summary>
    public Result<CheckedIxProgram> Check(
        IxProgram program, IxContext context, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        Guard.IsNotNull(context);
        var budget = new Budget(_limits, cancellation);
        return Open(context, budget, program)
            .Then(scope => new IxProgramChecker(budget, scope).Check(program.Declarations));
    }

    /// <summary>Checks that a type is one, and that a term has it. It gives the type back.</summary>
    public Result<IxTerm> Check(
        IxTerm term, IxTerm type, IxContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        Guard.IsNotNull(type);
        return WithTyped(term.As(type).At(term.Span), context, (_, _, _, _) => type, cancellation);
    }

    /// <summary>The least type of a term. Top-level names in it are left folded.</summary>
    public Result<IxTerm> Infer(IxTerm term, IxContext? context = null, CancellationToken cancellation = default) =>
        WithTyped(
            term,
            context,
            (machine, scope, _, type) => IxNaming.Name(IxReadback.Type(machine, type), scope, cancellation),
            cancellation);

    /// <summary>
    /// The normal form of a term whose type can be inferred, with every definition unfolded. It is not η-expanded.
    /// </summary>
    public Result<IxTerm> Normalize(IxTerm term, IxContext? context = null, CancellationToken cancellation = default) =>
        Inspect(term, context, probe => probe.ToNormalForm(), cancellation);

    /// <summary>
    /// Whether two terms are convertible. The right is checked against the left's type; two types may be of any sorts.
    /// </summary>
    public Result<bool> AreEquivalent(
        IxTerm left, IxTerm right, IxContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(right);
        return WithTyped(
            left,
            context,
            (machine, scope, value, type) =>
            {
                machine.Budget.Admit(right);
                type = machine.Force(type) is IxVal.Sort ? IxVal.AnySort : type;
                var other = scope.Evaluate(new IxTermChecker(machine).Check(scope, right, type));
                return new IxConversion(machine).AreEqual(value, other, type);
            },
            cancellation);
    }

    /// <summary>Checks a term, and lets <paramref name="read"/> evaluate as much of it as it needs.</summary>
    internal Result<T> Inspect<T>(
        IxTerm term, IxContext? context, Func<IxProbe, T> read, CancellationToken cancellation) =>
        WithTyped(term, context, (machine, scope, value, _) => read(new IxProbe(machine, scope, value)), cancellation);

    // Admits the trees of a call, and checks what was added to its context.
    private static Result<IxScope> Open(IxContext context, Budget budget, Node subject)
    {
        var admitted = Result.Catch(
            () =>
            {
                budget.Admit(subject);
                context.Added.ForEach(budget.Admit);
                return context.Scope;
            },
            subject.Span);
        return admitted
            .Then(scope => new IxProgramChecker(budget, scope).Check(context.Added))
            .Select(added => added.Context.Scope);
    }

    private Result<T> WithTyped<T>(
        IxTerm term,
        IxContext? context,
        Func<IxMachine, IxScope, IxVal, IxVal, T> use,
        CancellationToken cancellation)
    {
        Guard.IsNotNull(term);
        var budget = new Budget(_limits, cancellation);
        return Open(context ?? IxContext.Empty, budget, term).Then(scope => Result.Catch(
            () =>
            {
                budget.BeginDeclaration();
                var machine = new IxMachine(budget);
                var (code, type) = new IxTermChecker(machine).Infer(scope, term);
                return use(machine, scope, scope.Evaluate(code), type);
            },
            term.Span));
    }
}
