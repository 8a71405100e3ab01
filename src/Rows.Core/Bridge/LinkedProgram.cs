using Rows.Target;
using Rows.Target.FwEvaluation;
using Rows.Typing;

namespace Rows.Bridge;

/// <summary>
/// A translation that the target's checker has accepted, in a context of what it takes from the host.
/// </summary>
/// <param name="Program">The program. Its last definition called <c>main</c> is the one to run.</param>
/// <param name="Context">A type variable for each of the host's types, then a variable for each constant.</param>
/// <param name="Types">The λρ⇒ type that each of those type variables stands for.</param>
/// <param name="Constants">What each of those variables stands for.</param>
internal sealed record LinkedProgram(
    CheckedFwProgram Program,
    FwContext Context,
    IReadOnlyDictionary<string, Ty.Con> Types,
    IReadOnlyDictionary<string, HostConstant> Constants)
{
    // The target's checker judges every translation before it is run, so that a fault of inference cannot misread
    // memory.
    public static Result<LinkedProgram> Of(RhoTranslation translation, Limits limits)
    {
        var context = translation.PostulatedTypes.Values.Aggregate(
            FwContext.Empty, (outer, name) => outer.WithTypeVariable(name, Syntax.FwEvidence.Star));
        context = translation.PostulatedTerms.Aggregate(
            context, (outer, term) => outer.WithVariable(
                term.Value.Name, term.Value.Type, ((HostConstant)term.Key).Value));
        var checker = new FwChecker(limits.ForTranslation());
        return checker.Check(translation.Program, context, translation.Cancellation).Select(
            program => new LinkedProgram(
                program,
                context,
                translation.PostulatedTypes.ToDictionary(type => type.Value, type => type.Key),
                translation.PostulatedTerms.ToDictionary(term => term.Value.Name, term => (HostConstant)term.Key)));
    }

    /// <summary>
    /// Does some evaluation. A fault of a function that the host called back comes out as an exception, and is a
    /// diagnostic again here.
    /// </summary>
    public static Result<T> Catch<T>(Func<T> run, Budget budget, SourceSpan span)
    {
        try
        {
            return Result.Catch(run, span);
        }
        catch (RowsException failure) when (failure.Run == budget)
        {
            return Result.Of<T>(default, failure.Diagnostics.Select(diagnostic => diagnostic.OrAt(span)));
        }
        catch (Exception failure) when (HostExceptions.Mark(failure, span))
        {
            throw new UnreachableException();
        }
    }

    /// <summary>The value of <c>main</c>.</summary>
    public Result<Value> Run(Budget budget, SourceSpan span) =>
        Catch(() => Program.Compile(budget).Run("main", budget), budget, span);
}
