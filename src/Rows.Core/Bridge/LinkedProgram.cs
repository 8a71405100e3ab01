using Rows.Syntax;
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
/// <param name="Boundary">What its crossings share.</param>
internal sealed record LinkedProgram(
    CheckedFwProgram Program,
    FwContext Context,
    IReadOnlyDictionary<string, Ty.Con> Types,
    IReadOnlyDictionary<string, HostConstant> Constants,
    Boundary Boundary)
{
    // The target's checker judges every translation before it is run, so that a fault of inference cannot misread
    // memory.
    public static Result<LinkedProgram> Of(
        RhoTranslation translation, Limits limits, Mentions mentions, HostShape.Function? main = null)
    {
        var terms = translation.PostulatedTerms
            .Select(term => (term.Value.Name, term.Value.Type, Constant: (HostConstant)term.Key)).ToList();
        var boundary = new Boundary(mentions, terms.Select(term => term.Constant), main);
        var needsOwnEquality = translation.NamesLabels && (boundary.Entering.Any(OwnEquality.MayApply)
            || translation.PostulatedTypes.Keys.OfType<Newtype>().Any());
        var replacements = needsOwnEquality ? OwnEquality.In(translation) : [];
        var replaced = translation.Program.Declarations
            .ToLookup(found => found is FwDecl.Def definition && replacements.ContainsKey(definition.Name));
        var program = new FwProgram([.. replaced[false]]);
        terms.AddRange(
            replaced[true].Cast<FwDecl.Def>().Select(found => (found.Name, found.Type, replacements[found.Name])));

        var context = translation.PostulatedTypes.Values.Aggregate(
            FwContext.Empty, (outer, name) => outer.WithTypeVariable(name, FwEvidence.Star));
        context = terms.Aggregate(
            context, (outer, term) => outer.WithVariable(term.Name, term.Type, term.Constant.ValueIn(boundary)));
        return new FwChecker(limits.ForTranslation()).Check(program, context, translation.Cancellation).Select(
            accepted => new LinkedProgram(
                accepted,
                context,
                translation.PostulatedTypes.ToDictionary(type => type.Value, type => type.Key),
                terms.ToDictionary(term => term.Name, term => term.Constant),
                boundary));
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
