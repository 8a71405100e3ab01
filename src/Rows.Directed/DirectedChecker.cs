using Rows.Syntax;

namespace Rows.Directed;

/// <summary>
/// Checks the programs, proofs and types of the directed calculus. One checker serves any number of threads.
/// </summary>
/// <param name="limits">The limits of each call.</param>
public sealed class DirectedChecker(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>Checks every declaration, and reports the first fault of each.</summary>
    public Result<CheckedDirectedProgram> Check(DirectedProgram program, CancellationToken cancellation = default) =>
        Run(_limits, [program], budget => new ProgramChecker(budget).Check(program), cancellation)
            .Then(result => result);

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedDirectedProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        DirectedParser.ParseWithStandIns(source, _limits, cancellation)
            .ThenRecovered(program => Check(program, cancellation));

    /// <summary>Checks that a term proves a sequent.</summary>
    public Result<DirectedJudgement> Check(
        DirectedTerm term,
        DirectedSequent sequent,
        DirectedContext? context = null,
        CancellationToken cancellation = default)
    {
        var known = context ?? DirectedContext.Empty;
        return Run(_limits, [term, sequent], Prove, cancellation);

        DirectedJudgement Prove(Budget budget)
        {
            new TermChecker(known, budget).Check(new Formation(known, budget).Sequent(sequent), sequent, term);
            return new DirectedJudgement(term, sequent, known, _limits);
        }
    }

    /// <summary><c>Ψ ⊢ M type</c>: checks that a type uses each of the given ends once, and gives it back.</summary>
    public Result<DirectedType> Check(
        DirectedType type,
        DirectedVariables variables,
        DirectedContext? context = null,
        CancellationToken cancellation = default)
    {
        Guard.IsNotNull(variables);
        return Run(
            _limits,
            [type],
            budget => new Formation(context ?? DirectedContext.Empty, budget).Type(type, variables),
            cancellation);
    }

    /// <summary><c>Ψ ⊢ a : A</c>: the category of an object that uses each of the given ends once.</summary>
    public Result<string> CategoryOf(
        DirectedObject term,
        DirectedVariables variables,
        DirectedContext? context = null,
        CancellationToken cancellation = default)
    {
        Guard.IsNotNull(variables);
        return Run(
            _limits,
            [term],
            budget => new Formation(context ?? DirectedContext.Empty, budget).CategoryOf(term, variables),
            cancellation);
    }

    /// <summary>Applies one rule to proofs of its premises, if its conditions hold.</summary>
    /// <exception cref="ArgumentException">A premise comes from a context that this one was not grown from.</exception>
    public Result<Proof> Derive(
        ProofStep step, DirectedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(step);
        var known = context ?? DirectedContext.Empty;
        Guard.IsTrue(step.Contexts.All(known.Extends), nameof(context), "It must extend the contexts of the premises.");
        return Run(_limits, [.. step.Trees], budget => new Kernel(known, budget).Apply(step, default), cancellation);
    }

    /// <summary>Admits trees from outside, and does some work on them that stops at its first fault.</summary>
    internal static Result<T> Run<T>(Limits limits, Node[] trees, Func<Budget, T> work, CancellationToken cancellation)
    {
        Array.ForEach(trees, tree => Guard.IsNotNull(tree));
        var budget = new Budget(limits, cancellation);
        return Result.Catch(
            () =>
            {
                Array.ForEach(trees, budget.Admit);
                return work(budget);
            },
            trees.FirstOrDefault()?.Span ?? default);
    }
}
