using Rows.Syntax;
using Rows.Target.FwSpecialising;

namespace Rows.Target;

/// <summary>
/// Does before the run what does not depend on it. At known rows, type applications, evidence, dictionaries and folds
/// over fields reduce away, and recursive functions get copies for the types and functions that they are called with.
/// The result has the same type, and gives the same value or the same error. It is immutable and thread-safe.
/// </summary>
/// <param name="limits">
/// The limits on each call. Input that cannot be specialised within them comes back as it is.
/// </param>
public sealed class FwSpecializer(Limits? limits = null)
{
    private const long LeastWork = 100_000;
    private const long StepsPerFuel = 4;
    private const long StepsPerNode = 20;
    private const int LargestType = 100_000;

    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>
    /// The steps that may go into unfolding calls. Those that remain after that are left for the run.
    /// </summary>
    public int Fuel
    {
        get;
        init
        {
            Guard.IsGreaterThanOrEqualTo(value, 0);
            field = value;
        }
    } = 500_000;

    /// <summary>
    /// Specialises the last definition called <paramref name="name"/>. In the result it is the only definition, and
    /// does the work of those before it too.
    /// </summary>
    public Result<CheckedFwProgram> Specialize(
        CheckedFwProgram program, string name = "main", CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        Guard.IsNotNull(name);
        return program.Definitions.Find(name, program.Program.Span)
            .Then(entry => Specialize(program, entry.Written, cancellation));
    }

    /// <summary>Checks a term and specialises it. The result is for the same context.</summary>
    public Result<FwTerm> Specialize(FwTerm term, FwContext? context = null, CancellationToken cancellation = default)
    {
        var checker = new FwChecker(_limits);
        return checker.Accept(term, context, cancellation).Then(_ =>
            Specialization.Run(context ?? FwContext.Empty, [], term, Fuel, NewBudget(term, cancellation)) is { } residue
                ? OrElse(checker.Accept(residue, context, cancellation), term)
                : Result.Success(term));
    }

    private static Result<T> OrElse<T>(Result<T> verdict, T input) =>
        verdict.Diagnostics.Any(diagnostic => diagnostic.Code == TextErrors.LimitCode)
            ? Result.Success(input)
            : verdict;

    private Result<CheckedFwProgram> Specialize(
        CheckedFwProgram program, FwDecl.Def entry, CancellationToken cancellation)
    {
        var (declarations, span) = (program.Program.Declarations, program.Program.Span);
        var before = declarations[..declarations.Index().Last(found => ReferenceEquals(found.Item, entry)).Index];
        var budget = NewBudget(program.Program, cancellation);
        if (Specialization.Run(program.Outer, before, entry.Body, Fuel, budget) is not { } body)
        {
            return Result.Success(program);
        }

        var residue = new FwProgram([.. before.Where(found => found is not FwDecl.Def), entry with { Body = body }]);
        return OrElse(
            new FwChecker(_limits).Check(residue with { Span = span }, program.Outer, cancellation), program);
    }

    // Without its aliases and its compact evidence, even a residue with nothing unfolded can be far longer than the
    // input. So all the work is held to a multiple of the fuel and the input, and the input is kept if that is passed.
    private Budget NewBudget(Node input, CancellationToken cancellation)
    {
        var work = LeastWork + (StepsPerFuel * Fuel) + (StepsPerNode * Math.Min(input.Summary.Size, int.MaxValue));
        var limits = _limits with
        {
            SolverSteps = Math.Min(_limits.SolverSteps, work),
            OutputSize = (int)Math.Min(_limits.OutputSize, StepsPerFuel * work),
            TypeSize = Math.Min(_limits.TypeSize, LargestType),
        };
        return new Budget(limits, cancellation);
    }
}
