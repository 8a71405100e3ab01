using Rows.Syntax;
using Rows.Typing.Solving;

namespace Rows.Typing;

/// <summary>
/// The judgements of Rω, each of which can be asked alone. A checker is immutable, and one serves every thread.
/// </summary>
/// <param name="theory">
/// The row theory. If none is given, it is the one that a program names, or else <see cref="RowTheory.Simple"/>.
/// </param>
/// <param name="limits">The limits; <see cref="Limits.Default"/> if none are given.</param>
public sealed class RwChecker(IRowTheory? theory = null, Limits? limits = null)
{
    private readonly TheoryChoice _choice = TheoryChoice.Of(theory);
    private readonly Limits _limits = limits ?? Limits.Default;

    /// <summary>
    /// Checks a program. After an error, <see cref="Result{T}.Recovered"/> has the definitions that are sound.
    /// </summary>
    public Result<CheckedRwProgram> Check(RwProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        return Result.Catch(() => new Budget(_limits, cancellation).Admitted(program), program.Span)
            .Then(admitted => _choice.For(admitted.Theory))
            .Then(choice => InSession(
                new RwEnvironment(), choice.Theory, program.Span, session => Declare(session, choice), cancellation));

        CheckedRwProgram Declare(RwSession session, TheoryChoice choice)
        {
            var declared = new RwProgramChecker(session).Check(program);
            return new CheckedRwProgram(program, declared, session.Environment, choice, _limits);
        }
    }

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedRwProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        RwParser.BlameMisplacedTheory(
            source,
            RwParser.ParseWithStandIns(source, _limits, cancellation)
                .ThenRecovered(program => Check(program, cancellation)),
            cancellation);

    /// <summary>Infers the type of a term. Nothing is generalised, so the term must decide all of it.</summary>
    public Result<RwJudgement> Infer(
        RwTerm term, RwContext? context = null, CancellationToken cancellation = default) =>
        Judge(term, context, inference => inference.Terms.Infer(term), cancellation);

    /// <summary>Checks a term against a type, whose leading quantifiers are in scope in the term.</summary>
    public Result<RwJudgement> Check(
        RwTerm term, RwType type, RwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        Guard.IsNotNull(type);
        return Infer(new RwTerm.Annotated(term, type) { Span = term.Span }, context, cancellation);
    }

    /// <summary>Decides whether the context's givens, and the row theory, entail a predicate.</summary>
    /// <returns>The proof, whose translation is the evidence. A <c>_</c> in the predicate is filled in.</returns>
    public Result<RwJudgement> Entail(
        RwType constraint, RwContext? context = null, CancellationToken cancellation = default) => Judge(
        constraint,
        context,
        inference =>
            new RwTyped.Proof(inference.Want(inference.Read(constraint, Kind.Constraint), new Origin(constraint.Span))),
        cancellation);

    /// <summary>Infers the kind of a type.</summary>
    public Result<RwKind> KindOf(RwType type, RwContext? context = null, CancellationToken cancellation = default) =>
        Within(type, context, open => RwQuoter.Of(open.Read(type).Kind), cancellation);

    /// <summary>
    /// The normal form of a type: β-normal and η-short, with aliases expanded, lifts computed or fused, and literal
    /// rows sorted. A type of one field keeps the form that it was written in.
    /// </summary>
    public Result<RwType> Normalize(RwType type, RwContext? context = null, CancellationToken cancellation = default) =>
        Within(type, context, open => RwQuoter.Of(open.Read(type), AliasTable.Empty), cancellation);

    /// <summary>Whether two types, or two predicates, are equivalent. The right must have the left's kind.</summary>
    public Result<bool> AreEquivalent(
        RwType left, RwType right, RwContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(right);
        Result<bool> Compare(RwOpenContext open)
        {
            var first = open.Read(left);
            return Result.Success(open.Begin(left).Solver.Unifier.Unify(first, open.Read(right, first.Kind)));
        }

        return Within(left, context, Compare, cancellation).Then(answer => answer);
    }

    /// <summary>
    /// Translates a type or a predicate, as <c>main</c> of an Ix program. It is a function of the context's type
    /// variables, and its declared type is the translation of its kind.
    /// </summary>
    public Result<IxProgram> Translate(
        RwType type, RwContext? context = null, CancellationToken cancellation = default) =>
        Within(type, context, open => open.Close(open.Read(type)), cancellation)
            .Then(closed => RwTranslation.Of(closed, new Budget(_limits, cancellation)));

    private Result<RwJudgement> Judge(
        Node subject, RwContext? context, Func<RwInference, RwTyped> judge, CancellationToken cancellation)
    {
        RwJudgement Conclude(RwOpenContext open)
        {
            var inference = open.Begin(subject);
            var typed = inference.Conclude(judge(inference));
            return new RwJudgement(typed, open.Close(typed), _limits);
        }

        return Within(subject, context, Conclude, cancellation);
    }

    private Result<T> Within<T>(
        Node subject, RwContext? context, Func<RwOpenContext, T> work, CancellationToken cancellation)
        where T : class
    {
        Guard.IsNotNull(subject);
        context ??= RwContext.Empty;
        return _choice.Within(context.Theory, subject.Span, sortsRows: true).Then(used => InSession(
            context.Program, used, subject.Span, session => work(new RwOpenContext(session, context)), cancellation));
    }

    private Result<T> InSession<T>(
        RwEnvironment environment,
        IRowTheory used,
        SourceSpan span,
        Func<RwSession, T> work,
        CancellationToken cancellation)
        where T : class
    {
        var session =
            new RwSession(environment, new CheckedTheory(used, sortsRows: true), new Budget(_limits, cancellation));
        using var meter = new ReductionMeter(session.Budget);
        return Result.Of(session.Attempt(span, () => work(session)), session.Diagnostics);
    }
}
