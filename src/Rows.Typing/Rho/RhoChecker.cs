using Rows.Syntax;
using Rows.Typing.Solving;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// The judgements of λρ⇒, each of which can be asked alone. A checker is immutable, and one serves every thread. One
/// made here has the paper's bare calculus; a <c>RowsEngine</c> has one with the prelude.
/// </summary>
public sealed class RhoChecker
{
    private readonly RhoEnvironment _environment;
    private readonly ImmutableDictionary<string, ModuleLoader> _modules;
    private readonly TheoryChoice _choice;
    private readonly Limits _limits;
    private readonly Func<IRowTheory, Result<RhoChecker>>? _under;

    /// <summary>Makes a checker with no prelude.</summary>
    /// <param name="theory">
    /// The row theory. If none is given, it is the one that a program names, or else <see cref="RowTheory.Simple"/>.
    /// </param>
    /// <param name="limits">The limits; <see cref="Limits.Default"/> if none are given.</param>
    public RhoChecker(IRowTheory? theory = null, Limits? limits = null)
        : this(theory, limits ?? Limits.Default, RhoEnvironment.Bare, [])
    {
    }

    /// <summary>Makes a checker with declarations.</summary>
    /// <param name="theory">The row theory, if the host has chosen one.</param>
    /// <param name="limits">The limits.</param>
    /// <param name="environment">The declarations in scope.</param>
    /// <param name="modules">What can be imported.</param>
    /// <param name="under">Gives the checker for another theory, if the declarations depend on the theory.</param>
    internal RhoChecker(
        IRowTheory? theory,
        Limits limits,
        RhoEnvironment environment,
        ImmutableDictionary<string, ModuleLoader> modules,
        Func<IRowTheory, Result<RhoChecker>>? under = null) =>
        (_choice, _limits, _environment, _modules, _under) =
            (TheoryChoice.Of(theory), limits, environment, modules, under);

    /// <summary>
    /// Checks a program. After an error, <see cref="Result{T}.Recovered"/> has the definitions that are sound.
    /// </summary>
    public Result<CheckedRhoProgram> Check(RhoProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        var budget = new Budget(_limits, cancellation);
        return Result.Catch(() => budget.Admitted(program), program.Span)
            .Then(admitted => Check(admitted.Theory, BodyChecker.AtOnce, budget, checker =>
            {
                checker.Check(admitted);
                return Result.Success(admitted);
            }));
    }

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedRhoProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        Check(source, BodyChecker.AtOnce, cancellation);

    /// <summary>Infers the type of a term, and generalises it as a top-level definition would be.</summary>
    public Result<RhoJudgement> Infer(
        RhoTerm term, RhoContext? context = null, CancellationToken cancellation = default) =>
        Judge(
            term,
            context,
            inference => inference.Generalise(term, inference.Terms.Infer(term)),
            cancellation);

    /// <summary>Checks a term against a type, whose variables are in scope in the term.</summary>
    public Result<RhoJudgement> Check(
        RhoTerm term, RhoScheme type, RhoContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        Guard.IsNotNull(type);
        var annotated = new RhoTerm.Annotated(term, type) { Span = term.Span };
        return Judge(
            annotated,
            context,
            inference => Closed(inference, inference.Signatures.Check(term, inference.Signatures.Read(type))),
            cancellation);
    }

    /// <summary>Decides whether the context's givens, and the instances in scope, prove a constraint.</summary>
    /// <returns>The proof, whose translation is the evidence. A <c>_</c> in the constraint is filled in.</returns>
    public Result<RhoJudgement> Entail(
        RhoType constraint, RhoContext? context = null, CancellationToken cancellation = default) => Judge(
        constraint,
        context,
        inference =>
            Closed(inference, new RhoTyped.Proof(inference.Solver.Want(new Goal(
                inference.Solver,
                new Origin(constraint.Span),
                inference.Read(constraint, Kind.Constraint),
                inference.Scope)
            { TakesAnyProof = true }))),
        cancellation);

    /// <summary>Decides whether a term of one type may stand where another is expected.</summary>
    /// <returns>The proof, whose translation is the coercion.</returns>
    public Result<RhoJudgement> Subsume(
        RhoScheme subtype, RhoScheme supertype, RhoContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(supertype);
        return Check(
            new RhoTerm.Var("%x") { Span = supertype.Span },
            supertype,
            (context ?? RhoContext.Empty).WithVariable("%x", subtype),
            cancellation);
    }

    /// <summary>Infers the kind of a type.</summary>
    public Result<RhoKind> KindOf(RhoType type, RhoContext? context = null, CancellationToken cancellation = default) =>
        Read(type, context, (_, _, read) => RhoQuoter.Quote(read.Kind), cancellation);

    /// <summary>The normal form of a type: aliases expanded, and lifts computed or fused.</summary>
    public Result<RhoType> Normalize(
        RhoType type, RhoContext? context = null, CancellationToken cancellation = default) =>
        Read(type, context, (_, _, read) => RhoQuoter.Scheme(read, AliasTable.Empty).Body, cancellation);

    /// <summary>
    /// Whether two types have the same normal form. To allow for reordering, use <see cref="Subsume"/>.
    /// </summary>
    public Result<bool> AreEquivalent(
        RhoType left, RhoType right, RhoContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(right);
        return Read<Ty[]>(
            left,
            context,
            (_, open, read) => [read, open.Read(right, kinds => kinds.Check(right, read.Kind))],
            cancellation)
            .Select(both => both[0].Equals(both[1]));
    }

    /// <summary>
    /// Translates a type, as the alias <c>Main</c> of an Fω⊗⊕ program. It is a function of the context's type
    /// variables.
    /// </summary>
    public Result<FwProgram> Translate(
        RhoType type, RhoContext? context = null, CancellationToken cancellation = default) => Read(
        type,
        context,
        (session, open, read) =>
        {
            var translation = new RhoTranslation(session.Environment, cancellation);
            var closed =
                open.Variables.Reverse().Aggregate(read, (body, variable) => Substitutions.Lambda(variable, body));
            translation.Add(
                "Main", name => new FwDecl.Alias(name, new RhoDeclTranslator(translation).Types.Of(closed)));
            return translation.Program;
        },
        cancellation);

    // Each declaration is checked as soon as it is parsed, so that a tree which is not kept dies young.
    internal Result<CheckedRhoProgram> Check(SourceFile source, BodyChecker bodies, CancellationToken cancellation)
    {
        var result = Check(
            RhoParser.TheoryOf(source, cancellation),
            bodies,
            new Budget(_limits, cancellation),
            checker => RhoParser.ParseWithStandIns(source, _limits, checker.Check, cancellation));
        return RhoParser.BlameMisplacedTheory(source, result, cancellation);
    }

    /// <summary>Infers a type without generalising, as for <c>main</c>, so that the term can be run.</summary>
    internal Result<RhoJudgement> InferValue(RhoTerm term, RhoContext? context, CancellationToken cancellation)
    {
        // The value is a function of the context's variables, and no type of λρ⇒ has a polymorphic parameter.
        Guard.IsTrue(
            (context ?? RhoContext.Empty).Assumed.Terms.All(
                variable => variable.Type is { Binders.IsDefaultOrEmpty: true, Context.IsDefaultOrEmpty: true }),
            nameof(context),
            "A term cannot be run under a polymorphic variable.");
        return Judge(term, context, inference => Closed(inference, inference.Terms.Infer(term)), cancellation);
    }

    /// <summary>Checks that a type is one of values, and gives it as the checker holds it.</summary>
    internal Result<Ty> ReadValueType(RhoType type, RhoContext? context, CancellationToken cancellation) =>
        Within(type, context, (_, open) => open.Read(type, kinds => kinds.Check(type, Kind.Star)), cancellation);

    private static RhoTyped Closed(RhoInference inference, RhoTyped typed)
    {
        inference.Close();
        return typed;
    }

    /// <summary>Checks the declarations that <paramref name="feed"/> gives, under the theory that is named.</summary>
    private Result<CheckedRhoProgram> Check(
        TheoryLine? line, BodyChecker bodies, Budget budget, Func<RhoProgramChecker, Result<RhoProgram>> feed) =>
        _choice.For(line).Then(choice => Under(choice.Theory, line?.Span ?? default).Then(scope =>
        {
            var session =
                new RhoSession(new RhoEnvironment(scope._environment), new CheckedTheory(choice.Theory), budget);
            var checker = new RhoProgramChecker(session, scope._modules, bodies);
            return feed(checker).ThenRecovered(program => checker.Finish(choice, program.Span));
        }));

    private Result<RhoChecker> Under(IRowTheory theory, SourceSpan span) =>
        theory == _choice.Theory || _under is null ? Result.Success(this) : _under(theory).OrAt(span);

    private Result<RhoJudgement> Judge(
        Node subject, RhoContext? context, Func<RhoInference, RhoTyped> judge, CancellationToken cancellation) =>
        Within(
            subject,
            context,
            (session, open) =>
            {
                var typed = DeclarationGains.Settle(gains => judge(open.Begin(gains, subject)));
                return new RhoJudgement(session.Environment, typed, open.Close(typed));
            },
            cancellation);

    private Result<T> Read<T>(
        RhoType type, RhoContext? context, Func<RhoSession, RhoOpenContext, Ty, T> use, CancellationToken cancellation)
        where T : class =>
            Within(
                type,
                context,
                (session, open) => use(session, open, open.Read(type, kinds => kinds.Infer(type))),
                cancellation);

    private Result<T> Within<T>(
        Node subject, RhoContext? context, Func<RhoSession, RhoOpenContext, T> work, CancellationToken cancellation)
        where T : class
    {
        Guard.IsNotNull(subject);
        context ??= RhoContext.Empty;
        return _choice.Within(context.Theory, subject.Span).Then(theory =>
        {
            var session = new RhoSession(
                context.Program ?? _environment, new CheckedTheory(theory), new Budget(_limits, cancellation));
            return Result.Of(
                session.Attempt(subject.Span, () => work(session, new RhoOpenContext(session, context))),
                session.Diagnostics);
        });
    }
}
