namespace Rows.Graded;

/// <summary>Checks and infers graded types under one grade algebra. It is immutable, and serves any thread.</summary>
public sealed class GradedChecker
{
    private readonly Quantities _grades;
    private readonly Limits _limits;

    /// <summary>A checker for <see cref="GradeAlgebras.UseCounts"/>.</summary>
    public GradedChecker(Limits? limits = null)
        : this(Quantities.Of(GradeAlgebras.UseCounts), limits)
    {
    }

    private GradedChecker(Quantities grades, Limits? limits) => (_grades, _limits) = (grades, limits ?? Limits.Default);

    /// <summary>A checker for another algebra, such as <see cref="GradeAlgebras.Intervals"/> or one's own.</summary>
    public static GradedChecker For<TGrade>(IGradeAlgebra<TGrade> algebra, Limits? limits = null)
        where TGrade : notnull
    {
        Guard.IsNotNull(algebra);
        return new GradedChecker(Quantities.Of(algebra), limits);
    }

    /// <summary>Checks every declaration, and reports the first fault of each.</summary>
    public Result<CheckedGradedProgram> Check(GradedProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        var budget = new Budget(_limits, cancellation);
        return Result.Catch(Begin, program.Span).Then(checker => checker.Check(program));

        ProgramChecker Begin()
        {
            budget.Admit(program);
            return new ProgramChecker(new Session(_grades, budget, GradedContext.Empty));
        }
    }

    /// <summary>
    /// Parses and checks a program. A declaration that does not parse does not hide the faults of the others.
    /// </summary>
    public Result<CheckedGradedProgram> Check(SourceFile source, CancellationToken cancellation = default) =>
        Check(GradedParser.ParseWithStandIns(source, _limits, cancellation), cancellation);

    /// <summary>Infers the type of a term, generalised as a definition's would be.</summary>
    public Result<GradedType> Infer(
        GradedTerm term, GradedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        return Ask(session => session.Write(session.Infer(term)), term.Span, context, cancellation);
    }

    /// <summary>Checks a term against a type, and gives the type back.</summary>
    public Result<GradedType> Check(
        GradedTerm term, GradedType type, GradedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(term);
        Guard.IsNotNull(type);
        return Ask(Judge, term.Span, context, cancellation);

        GradedType Judge(Session session)
        {
            session.Check(term, session.Read(type));
            return type;
        }
    }

    /// <summary>Subtyping: how many values of <paramref name="given"/> make one of <paramref name="wanted"/>.</summary>
    public Result<Grade> CopiesNeeded(
        GradedType given, GradedType wanted, GradedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(given);
        Guard.IsNotNull(wanted);
        return Ask(Judge, given.Span, context, cancellation);

        Grade Judge(Session session) =>
            new(session.CopiesNeeded(session.Read(given), session.Read(wanted), given.Span).Spelling);
    }

    /// <summary>The type with <c>![1]</c> dropped, <c>![r] ![s]</c> multiplied, and each bound closed.</summary>
    public Result<GradedType> Normalize(
        GradedType type, GradedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        return Ask(session => session.Write(session.Read(type)), type.Span, context, cancellation);
    }

    /// <summary>Whether two types have the same normal form, up to the names of bound variables.</summary>
    public Result<bool> AreEquivalent(
        GradedType left, GradedType right, GradedContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(right);
        return Normalize(left, context, cancellation)
            .Then(normal => Normalize(right, context, cancellation).Select(normal.AlphaEquals));
    }

    /// <summary>Checks a term, whose type must have no arrow, and evaluates it in full, by need.</summary>
    public Result<GradedValue> Evaluate(
        GradedTerm term, GradedContext? context = null, CancellationToken cancellation = default) =>
        Infer(term, context, cancellation).Then(type => Run(
            (context ?? GradedContext.Empty).Definitions, new(Named.Main, type, term, term.Span), cancellation));

    /// <summary>Evaluates a definition in full, by need. Its type must have no arrow.</summary>
    public Result<GradedValue> Evaluate(
        CheckedGradedProgram program, string name = Named.Main, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        Guard.IsNotNull(name);
        return program.Definitions.Find(name, program.Span)
            .Then(found => Run(program.Definitions.TakeWhile(other => other != found), found, cancellation));
    }

    internal Result<CheckedGradedProgram> Check(Result<GradedProgram> parsed, CancellationToken cancellation) =>
        parsed.ThenRecovered(program => Check(program, cancellation));

    private Result<GradedValue> Run(
        IEnumerable<GradedDefinition> earlier, GradedDefinition definition, CancellationToken cancellation)
    {
        return Descendants.Of(definition.Type).Any(part => part is GradedType.Arrow)
            ? Result.Failure<GradedValue>(GradedErrors.NotData(definition))
            : Result.Catch(Force, definition.Span);

        GradedValue Force()
        {
            var budget = new Budget(_limits, cancellation);
            var compiler = new Compiler(budget);
            foreach (var other in earlier)
            {
                compiler.Define(other.Name, other.Body, other.Span);
            }

            return new Machine(budget).Force(compiler.Define(definition.Name, definition.Body, definition.Span));
        }
    }

    private Result<T> Ask<T>(
        Func<Session, T> judge, SourceSpan span, GradedContext? context, CancellationToken cancellation) =>
        Result.Catch(
            () => judge(new Session(_grades, new Budget(_limits, cancellation), context ?? GradedContext.Empty)),
            span);
}
