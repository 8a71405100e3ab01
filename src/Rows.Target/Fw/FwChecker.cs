using Rows.Syntax;
using Rows.Target.FwChecking;

namespace Rows.Target;

/// <summary>The kind and type checker of Fω⊗⊕. It is immutable, and one serves any number of threads.</summary>
/// <param name="limits">The limits on each call.</param>
public sealed class FwChecker(Limits? limits = null)
{
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>Checks every declaration, and reports the first fault in each.</summary>
    public Result<CheckedFwProgram> Check(FwProgram program, CancellationToken cancellation = default) =>
        Check(program, FwContext.Empty, cancellation);

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedFwProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        FwParser.ParseWithStandIns(source, _limits, cancellation)
            .ThenRecovered(program => Check(program, cancellation));

    /// <summary>Checks every declaration in a context, and reports the first fault in each.</summary>
    public Result<CheckedFwProgram> Check(
        FwProgram program, FwContext context, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        Guard.IsNotNull(context);

        // This throws if the tree is malformed. Its size is held to the limits a declaration at a time.
        _ = program.Summary;
        var checker = new ProgramChecker(new CheckerSession(new Budget(_limits, cancellation)));
        checker.Assume(context);
        foreach (var declaration in program.Declarations)
        {
            checker.Declare(declaration);
        }

        // Only a program with no fault is handed out, since the evaluator trusts its types.
        var isSound = checker.Diagnostics.Count == 0 && !program.Declarations.Any(found => found is FwDecl.Broken);
        return Result.Of(isSound ? new CheckedFwProgram(program, context) : null, checker.Diagnostics);
    }

    /// <summary>Δ ⊢ E : A. Gives the normal form of the term's type.</summary>
    public Result<FwType> Infer(FwTerm term, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        return Judge(
            context,
            [term],
            session =>
                session.NormalForm(new TermChecker(session).TypeOf(TypeScope.Empty, term), FwEvidence.Star),
            cancellation);
    }

    /// <summary>Checks a term against a type, and gives that type back.</summary>
    public Result<FwType> Check(
        FwTerm term, FwType type, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        Guard.IsNotNull(type);
        return Judge(
            context,
            [term, type],
            session =>
            {
                new TermChecker(session).TypeOf(TypeScope.Empty, term, session.TypeOf(TypeScope.Empty, type));
                return type;
            },
            cancellation);
    }

    /// <summary>Δ ⊢ A : K</summary>
    public Result<FwKind> KindOf(FwType type, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        return Judge(context, [type], session => session.Kinds.Infer(TypeScope.Empty, type), cancellation);
    }

    /// <summary>
    /// The normal form of a type: β-normal and η-short, with aliases unfolded and maps computed or fused.
    /// </summary>
    public Result<FwType> Normalize(FwType type, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        return Judge(
            context,
            [type],
            session =>
            {
                var kind = session.Kinds.Infer(TypeScope.Empty, type);
                return session.NormalForm(session.Types.Evaluate(TypeScope.Empty, type), kind);
            },
            cancellation);
    }

    /// <summary>Δ ⊢ A ≡ B. Both types must be well kinded; if their kinds differ, they are not equivalent.</summary>
    public Result<bool> AreEquivalent(
        FwType left, FwType right, FwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(left);
        Guard.IsNotNull(right);
        var scope = TypeScope.Empty;
        return Judge(
            context,
            [left, right],
            session =>
                KindChecker.Same(session.Kinds.Infer(scope, left), session.Kinds.Infer(scope, right))
                && session.Equivalence.Holds(session.Types.Evaluate(scope, left), session.Types.Evaluate(scope, right)),
            cancellation);
    }

    /// <summary>Checks a term without writing out its type, which may be huge.</summary>
    internal Result<FwTerm> Accept(FwTerm term, FwContext? context, CancellationToken cancellation)
    {
        Guard.IsNotNull(term);
        return Judge(
            context,
            [term],
            session =>
            {
                new TermChecker(session).TypeOf(TypeScope.Empty, term);
                return term;
            },
            cancellation);
    }

    /// <summary>Checks the context, admits the trees, and makes one judgement about them.</summary>
    internal Result<T> Judge<T>(
        FwContext? context, Node[] trees, Func<CheckerSession, T> judge, CancellationToken cancellation)
    {
        var session = new CheckerSession(new Budget(_limits, cancellation));
        var checker = new ProgramChecker(session);
        checker.Assume(context ?? FwContext.Empty);
        if (checker.Diagnostics.Count > 0)
        {
            return Result.Of<T>(default, checker.Diagnostics);
        }

        return Result.Catch(
            () =>
            {
                session.Budget.BeginDeclaration();
                session.Types.BeginType();
                Array.ForEach(trees, session.Budget.Admit);
                return judge(session);
            },
            trees[0].Span);
    }
}
