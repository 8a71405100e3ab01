namespace Rows.Reversible;

/// <summary>Checks one term or expression: linearity, then types, then annotations.</summary>
/// <param name="scope">The declared names.</param>
/// <param name="budget">The declaration's budget.</param>
/// <param name="warnings">Where warnings go.</param>
internal sealed class DefinitionChecker(Scope scope, Budget budget, List<Diagnostic> warnings)
{
    private const int StepsToLocate = 1_000_000;

    /// <param name="body">What to check.</param>
    /// <param name="annotation">The type that it must have, if one is given.</param>
    /// <param name="variables">The variables that it must use up.</param>
    /// <param name="isExpression">Whether it is declared by <c>expr</c>.</param>
    public Definition Check(
        ReversibleExpr body,
        ReversibleType? annotation,
        IReadOnlyDictionary<string, ReversibleType> variables,
        bool isExpression)
    {
        var reader = new TypeReader(scope, budget);
        var stated = annotation is null ? null : reader.Read(annotation);
        ImmutableArray<Ty> given = [.. variables.Values.Select(reader.Read)];
        var linearity = new Linearity(scope, budget);
        var code = linearity.Resolve(body, variables.Keys);

        var problem = new Problem(code, given, linearity.Slots, stated);
        var principal = Principal(problem);
        var trials = new Unifier(budget, checksOccurrence: true);
        if (stated is not null && !trials.Try(code.Type, stated))
        {
            var writer = new TypeWriter(scope.Types);
            throw Locate(problem, ReversibleErrors.Mismatch(body, writer.Describe(code.Type), writer.Describe(stated)));
        }

        NarrowUses(code, trials);
        var listed = Scheme.Generalize(stated ?? code.Type, budget);

        // With nothing to quantify the two are one type, and the listed one has the names that the user gave it.
        principal = principal.Unknowns.IsEmpty ? listed : principal;
        return new Definition(code, linearity.Slots, principal, listed, isExpression);
    }

    // A name is typed afresh at each use, so its most general type is found with no regard to the annotation.
    private Scheme Principal(Problem problem)
    {
        var (code, unifier) = (problem.Code, new Unifier(budget, checksOccurrence: false));
        try
        {
            Infer(problem, new Ty.Meta(), unifier, budget);
        }
        catch (Fault fault) when (!fault.IsLimit)
        {
            throw Locate(problem, fault.Diagnostic);
        }

        return unifier.AreFinite(code.Subterms().Select(part => part.Type))
            ? Scheme.Generalize(code.Type, budget)
            : throw Locate(problem, ReversibleErrors.InfiniteType(code.Source.Span));
    }

    // The code is ill typed. Checking it again, against its annotation and with the occurs check at each step, finds
    // the best place to say so. If that is too much work, what is known already is reported.
    private Fault Locate(Problem problem, Diagnostic known)
    {
        var allowance = new Budget(budget.Limits with { SolverSteps = StepsToLocate }, budget.Cancellation);
        try
        {
            Infer(problem, problem.Stated ?? new Ty.Meta(), new Unifier(allowance, checksOccurrence: true), allowance);
        }
        catch (Fault fault)
        {
            return fault.IsLimit ? new Fault(known) : fault;
        }

        throw new UnreachableException("The same constraints were solved in one order and not in another.");
    }

    private void Infer(Problem problem, Ty expected, Unifier unifier, Budget steps)
    {
        var unknown = Enumerable.Range(0, problem.Slots - problem.Given.Length).Select(Ty (_) => new Ty.Meta());
        new Inference(scope, problem.Given.AddRange(unknown), unifier, steps).Check(problem.Code, expected);
    }

    // What a use leaves undecided is taken from the name's listed type. A use at odds with that type is still sound.
    private void NarrowUses(Code code, Unifier trials)
    {
        foreach (var use in code.Subterms().OfType<Code.Named>().Where(use => use.Definition.IsNarrowed))
        {
            var (listed, _) = use.Definition.Listed.Instantiate(budget);
            if (!trials.Try(use.Type, listed))
            {
                var writer = new TypeWriter(scope.Types);
                var (declared, used) = (writer.Describe(listed), writer.Describe(use.Type));
                warnings.Add(ReversibleErrors.UsedAtAnotherType(use.Source.Span, use.Name, declared, used));
            }
        }
    }

    /// <summary>Code to be typed, with the types of its first slots and its annotation.</summary>
    private sealed record Problem(Code Code, ImmutableArray<Ty> Given, int Slots, Ty? Stated);
}
