using Rows.Syntax;
using Rows.Target.FwChecking;
using Rows.Target.FwEvaluation;

namespace Rows.Target.FwSpecialising;

/// <summary>One call of the specialiser, on input that has been checked.</summary>
internal sealed class Specialization
{
    private readonly CheckerSession _session;
    private readonly Residue _residue;
    private readonly TermSpecializer _terms;

    private Specialization(Budget budget, long amount, IReadOnlySet<string> globals)
    {
        var fuel = new Fuel(amount, budget);
        _session = new CheckerSession(budget);
        _residue = new Residue(_session, fuel, globals);
        _terms = new TermSpecializer(_session, _residue, fuel);
    }

    /// <summary>
    /// One term that does the work of some definitions and then of <paramref name="term"/>, and mentions none of
    /// them. It is null if a limit was passed, or if a name that the result might need is hidden by another.
    /// </summary>
    public static FwTerm? Run(FwContext context, ImmutableArray<FwDecl> before, FwTerm term, long fuel, Budget budget)
    {
        var types = before.Where(declaration => declaration is not FwDecl.Def)
            .Aggregate(context, (grown, declaration) => grown.WithDeclaration(declaration));
        HashSet<string> globals = [.. Primitives.Names];
        if (!types.Entries.SelectMany(TermNames).All(globals.Add))
        {
            return null;
        }

        var specialization = new Specialization(budget, fuel, globals);
        var checker = new ProgramChecker(specialization._session);
        checker.Assume(types);
        return checker.Diagnostics.Count > 0
            ? null
            : Result.Catch(() => specialization.Write(context, before, term)).Recovered;
    }

    private static IEnumerable<string> TermNames(FwContext.Entry entry) => entry switch
    {
        FwContext.TermVariable variable => [variable.Name],
        FwContext.Declared(FwDecl.Def def) => [def.Name],
        FwContext.Declared(FwDecl.Newtype newtype) => [newtype.Name, FwDecl.Unwrapper(newtype.Name)],
        _ => [],
    };

    private FwTerm Write(FwContext context, ImmutableArray<FwDecl> before, FwTerm term) => _residue.Block(() =>
        _terms.Evaluate(
            term, before.Aggregate(context.Entries.Aggregate(new Scope(_session), Assume), Declare), Place.Start));

    // The context's definitions are run before the result is, so one that computes anything keeps its name.
    private Scope Assume(Scope scope, FwContext.Entry entry) => entry switch
    {
        FwContext.TermVariable(var name, var type, _) => scope.Bind(name, scope.Evaluate(type), Named(name)),
        FwContext.Declared(FwDecl.Def(var name, var type, var body)) => scope.Bind(
            name, scope.Evaluate(type), _residue.IfStatic(() => _terms.Evaluate(body, scope, Place.Start))
                ?? Named(name)),
        FwContext.Declared(var declaration) => Declare(scope, declaration),
        _ => scope,
    };

    private static Partial.Atom Named(string name) => new(new FwTerm.Var(name));

    private Scope Declare(Scope scope, FwDecl declaration)
    {
        switch (declaration)
        {
            case FwDecl.Def(var name, var type, var body):
                var value = _terms.Evaluate(body, scope, Place.Start);
                return scope.Bind(name, type, () => value);
            case FwDecl.Newtype(var name, var parameters, _):
                scope = Conversion(scope, name, ConstantRole.Constructor, parameters.Length);
                return Conversion(scope, FwDecl.Unwrapper(name), ConstantRole.Unwrapper, parameters.Length);
            default:
                return scope;
        }
    }

    private Scope Conversion(Scope scope, string name, ConstantRole role, int parameters)
    {
        var type = _session.Signature.FindTerm(name)!;
        return scope.Bind(name, type, new ConstantHead(name, role, type, parameters + 1).Unapplied());
    }
}
