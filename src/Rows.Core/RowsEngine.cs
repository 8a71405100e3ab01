using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Rows.Bridge;
using Rows.Syntax;
using Rows.Target;
using Rows.Typing;

namespace Rows;

/// <summary>
/// The front door: it takes a term or a program of λρ⇒ from text or a tree to its type and its value. It only composes
/// services that can also be used one at a time. An engine is immutable, and one serves every thread.
/// </summary>
public sealed class RowsEngine
{
    private readonly Lazy<HostScope> _scope;
    private readonly HostAdditions _additions;

    /// <summary>Makes an engine, by default with the prelude and the simple row theory.</summary>
    public RowsEngine(RowsOptions? options = null)
    {
        Options = options ?? new RowsOptions();
        _scope = new(() => HostScope.Of(Options));
        _additions = new HostAdditions(Options, []);
    }

    private RowsEngine(RowsOptions options, HostScope scope, HostAdditions additions) =>
        (Options, _scope, _additions) = (options, new(scope), additions);

    /// <summary>What the engine was made with.</summary>
    public RowsOptions Options { get; }

    /// <summary>The judgements of λρ⇒: kinding, normalisation, entailment, subtyping and typing.</summary>
    public RhoChecker Rho => field ??= new RhoChecker(
        Options.ChosenTheory,
        Options.Limits,
        Scope.Environment,
        Scope.Modules,
        theory => Under(theory).Select(engine => engine.Rho));

    /// <summary>The judgements of Fω⊗⊕.</summary>
    public FwChecker Fw => new(Options.Limits);

    /// <summary>The judgements of Rω: kinding, equivalence, entailment and typing, with their translations.</summary>
    public RwChecker Rw => new(Options.ChosenTheory, Options.Limits);

    /// <summary>The judgements of Ix, and its normaliser.</summary>
    public IxChecker Ix => new(Options.Limits);

    internal HostScope Scope => _scope.Value;

    /// <summary>Infers the most general type that it can for a term.</summary>
    public Result<RhoJudgement> Infer(
        RhoTerm term, RhoContext? context = null, CancellationToken cancellation = default) =>
        Judge(term, context, checker => checker.Infer(term, context, cancellation));

    /// <summary>Parses a term, and infers its type.</summary>
    public Result<RhoJudgement> Infer(
        string term, RhoContext? context = null, CancellationToken cancellation = default) =>
        RhoParser.ParseTerm(term, Options.Limits, cancellation).Then(tree => Infer(tree, context, cancellation));

    /// <summary>Checks a program.</summary>
    public Result<CheckedRhoProgram> Check(RhoProgram program, CancellationToken cancellation = default) =>
        Judge(() => program.Theory, () => program, checker => checker.Check(program, cancellation));

    /// <summary>Parses and checks a program.</summary>
    public Result<CheckedRhoProgram> Check(SourceFile source, CancellationToken cancellation = default) => Judge(
        () => RhoParser.TheoryOf(source, cancellation),
        () => RhoParser.ParseProgram(source, Options.Limits, cancellation).Recovered,
        checker => checker.Check(source, cancellation));

    /// <summary>Checks a term as <c>main</c> would be, translates it, checks that, and runs it.</summary>
    /// <param name="term">The term.</param>
    /// <param name="context">
    /// A checked program's context, for its declarations. An open term is a function of its context's variables,
    /// which may not be polymorphic.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    public Result<RhoValue> Evaluate(
        RhoTerm term, RhoContext? context = null, CancellationToken cancellation = default) =>
        Judge(term, context, checker => checker.InferValue(term, context, cancellation)).Then(typed =>
            Run(ScopeOf(context?.Theory), typed.Translation(cancellation), typed.Closed, typed.Environment, term));

    /// <summary>Parses a term, and evaluates it.</summary>
    public Result<RhoValue> Evaluate(
        string term, RhoContext? context = null, CancellationToken cancellation = default) =>
        RhoParser.ParseTerm(term, Options.Limits, cancellation).Then(tree => Evaluate(tree, context, cancellation));

    /// <summary>Checks a term of Rω, translates it, and checks and normalises that in Ix.</summary>
    /// <param name="term">The term.</param>
    /// <param name="context">
    /// A checked program's context, for its declarations. An open term is a function of its context.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    public Result<RwValue> Evaluate(RwTerm term, RwContext? context = null, CancellationToken cancellation = default) =>
        Rw.Infer(term, context, cancellation).Then(typed => RwEvaluation.Of(typed, Options.Limits, cancellation));

    /// <summary>Translates a program of Rω, checks that in Ix, and gives the value of <c>main</c>.</summary>
    public Result<RwValue> Evaluate(CheckedRwProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        return RwEvaluation.Of(program, Options.Limits, cancellation);
    }

    /// <summary>Evaluates a program's definitions in order, up to <c>main</c>, and gives the value of that.</summary>
    public Result<RhoValue> Evaluate(CheckedRhoProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        return program.Definitions.Find(Named.Main, program.Span).Then(main => Run(
            ScopeOf(program.Theory),
            program.Translation(cancellation),
            main.Checked,
            program.Environment,
            written: null));
    }

    /// <summary>Reads JSON as a value of a type. A mismatch names its path, such as <c>$.pets[2].age</c>.</summary>
    /// <param name="json">The JSON, in the form that <see cref="RhoValue.ToJson"/> writes.</param>
    /// <param name="type">The type.</param>
    /// <param name="context">A checked program's context, for its declarations.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Result<RhoValue> FromJson(
        JsonElement json, RhoType type, RhoContext? context = null, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(type);
        Guard.IsFalse(json.ValueKind == JsonValueKind.Undefined, nameof(json), "The element holds no value.");
        var budget = new Budget(Options.Limits, cancellation);
        var aliases = (context?.Program ?? Scope.Environment).Aliases;
        return Rho.ReadValueType(type, context, cancellation).Then(read =>
        {
            var scope = ScopeOf(context?.Theory);
            var style = scope.Json.Preferring(scope.NamedIn(type));
            var setting = new ValueSetting(aliases, Options.Limits, type.Span, style);
            return Result.Catch(() => JsonParser.Parse(json, budget))
                .Then(tree => JsonImporter.Import(tree, read, setting, budget))
                .Select(value => new RhoValue(value, read, setting));
        });
    }

    /// <summary>
    /// Checks text against the type of a delegate, and makes that delegate, which any number of threads may call. The
    /// text is a term, with <c>Table</c> in scope, or a program whose <c>main</c> is the function.
    /// </summary>
    /// <exception cref="RowsException">
    /// The text does not check. The delegate throws the same for a fault at run time.
    /// </exception>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public TDelegate Compile<TDelegate>(string source, CancellationToken cancellation = default)
        where TDelegate : Delegate => TryCompile<TDelegate>(source, cancellation).Value;

    /// <summary>Checks a term or a program in a file against the type of a delegate, and makes that delegate.</summary>
    /// <exception cref="RowsException">It does not check.</exception>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public TDelegate Compile<TDelegate>(SourceFile source, CancellationToken cancellation = default)
        where TDelegate : Delegate => TryCompile<TDelegate>(source, cancellation).Value;

    /// <summary>Checks a term against the type of a delegate, and makes that delegate.</summary>
    /// <exception cref="RowsException">It does not check.</exception>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public TDelegate Compile<TDelegate>(RhoTerm term, CancellationToken cancellation = default)
        where TDelegate : Delegate => TryCompile<TDelegate>(term, cancellation).Value;

    /// <summary>Checks a program's <c>main</c> against the type of a delegate, and makes that delegate.</summary>
    /// <exception cref="RowsException">It does not check.</exception>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public TDelegate Compile<TDelegate>(RhoProgram program, CancellationToken cancellation = default)
        where TDelegate : Delegate => TryCompile<TDelegate>(program, cancellation).Value;

    /// <summary>As <see cref="Compile{TDelegate}(string, CancellationToken)"/>, but gives the diagnostics.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<TDelegate> TryCompile<TDelegate>(string source, CancellationToken cancellation = default)
        where TDelegate : Delegate => TryCompile<TDelegate>(new SourceFile(source), cancellation);

    /// <summary>
    /// As <see cref="Compile{TDelegate}(SourceFile, CancellationToken)"/>, but gives the diagnostics.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<TDelegate> TryCompile<TDelegate>(SourceFile source, CancellationToken cancellation = default)
        where TDelegate : Delegate =>
        For(RhoParser.StartsWithDeclaration(source) ? RhoParser.TheoryOf(source, cancellation) : null)
            .Then(engine => Make<TDelegate>(engine.Compiler<TDelegate>(cancellation).Check(source), cancellation));

    /// <summary>As <see cref="Compile{TDelegate}(RhoTerm, CancellationToken)"/>, but gives the diagnostics.</summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<TDelegate> TryCompile<TDelegate>(RhoTerm term, CancellationToken cancellation = default)
        where TDelegate : Delegate =>
        Make<TDelegate>(Compiler<TDelegate>(cancellation).Check(term), cancellation);

    /// <summary>
    /// As <see cref="Compile{TDelegate}(RhoProgram, CancellationToken)"/>, but gives the diagnostics.
    /// </summary>
    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    public Result<TDelegate> TryCompile<TDelegate>(RhoProgram program, CancellationToken cancellation = default)
        where TDelegate : Delegate =>
        For(Syntax.Building.Checked(program).Theory)
            .Then(engine => Make<TDelegate>(engine.Compiler<TDelegate>(cancellation).Check(program), cancellation));

    /// <summary>An engine with a larger scope.</summary>
    /// <param name="scope">The scope.</param>
    /// <param name="again">Makes the same addition to an engine of another row theory.</param>
    internal RowsEngine With(HostScope scope, Func<RowsEngine, RowsEngine> again) =>
        new(Options, scope, _additions.And(again));

    /// <summary>This engine, or the one that the same calls would have made under another row theory.</summary>
    internal Result<RowsEngine> Under(IRowTheory theory) =>
        theory == Options.Theory ? Result.Success(this) : _additions.Under(theory);

    private Result<RowsEngine> For(TheoryLine? line) => TheoryChoice.Of(Options.ChosenTheory).For(line)
        .Then(choice => Under(choice.Theory).OrAt(line?.Span ?? default));

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private static Result<TDelegate> Make<TDelegate>(Result<DelegateRequest> request, CancellationToken cancellation)
        where TDelegate : Delegate => request.Then(found => found.Fulfil(cancellation)).Select(made => (TDelegate)made);

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    internal DelegateCompiler Compiler<TDelegate>(CancellationToken cancellation) =>
        new(Scope, typeof(TDelegate), cancellation);

    // A shape has its fields in the order of one theory, so a value may be read only by the shapes of its own.
    // A program that another engine checked may be of a theory that these additions do not suit.
    private HostScope ScopeOf(TheoryChoice? program)
    {
        var theory = TheoryChoice.Of(Options.ChosenTheory).Within(program, default).Recovered ?? program!.Theory;
        return Under(theory).Recovered?.Scope ?? HostScope.Of(Options with { Theory = theory });
    }

    // In a program's context, the host's types are as that program saw them.
    private Result<T> Judge<T>(RhoTerm term, RhoContext? context, Func<RhoChecker, Result<T>> check) =>
        context?.Program is null ? Views.First(check(Rho), Scope, () => term, check) : check(Rho);

    private Result<T> Judge<T>(Func<TheoryLine?> line, Func<Node?> program, Func<RhoChecker, Result<T>> check)
    {
        var usual = check(Rho);
        return !usual.Succeeded && For(line()).Recovered is { } engine
            ? Views.First(usual, engine.Scope, program, check)
            : usual;
    }

    private Result<RhoValue> Run(
        HostScope scope,
        RhoTranslation translation,
        Global.Definition main,
        RhoEnvironment environment,
        RhoTerm? written)
    {
        var mentions =
            written is null ? scope.Mentions.With(main.Span.File, Options.Limits) : scope.Mentions.With(() => written);
        return LinkedProgram.Of(translation, Options.Limits, mentions).Then(linked =>
        {
            var used = linked.Constants.Values.OfType<HostConstant.Registered>().Select(constant => constant.Shape);
            var style = scope.Json.Preferring(written is null ? used : used.Concat(scope.NamedIn(written)));
            var setting =
                new ValueSetting(environment.Aliases, Options.Limits, main.Span, style) { UsesHost = used.Any() };
            return linked.Run(new Budget(Options.Limits, translation.Cancellation), main.Span)
                .Select(result => new RhoValue(setting.Detached(result), main.Type, setting));
        }).OrAt(main.Span);
    }
}
