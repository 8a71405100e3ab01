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
    private readonly Lazy<RhoChecker> _rho;

    /// <summary>Makes an engine, by default with the prelude and the simple row theory.</summary>
    public RowsEngine(RowsOptions? options = null)
    {
        Options = options ?? new RowsOptions();
        _rho = new(() => Options.Prelude
            ? new RhoChecker(
                Options.Theory, Options.Limits, BuiltIn.Prelude, [new("Table", () => BuiltIn.Table(Options.Theory))])
            : new RhoChecker(Options.Theory, Options.Limits));
    }

    /// <summary>What the engine was made with.</summary>
    public RowsOptions Options { get; }

    /// <summary>The judgements of λρ⇒: kinding, normalisation, entailment, subtyping and typing.</summary>
    public RhoChecker Rho => _rho.Value;

    /// <summary>The judgements of Fω⊗⊕.</summary>
    public FwChecker Fw => new(Options.Limits);

    /// <summary>The judgements of Ix, and its normaliser.</summary>
    public IxChecker Ix => new(Options.Limits);

    /// <summary>Infers the most general type that it can for a term.</summary>
    public Result<RhoJudgement> Infer(
        RhoTerm term, RhoContext? context = null, CancellationToken cancellation = default) =>
        Rho.Infer(term, context, cancellation);

    /// <summary>Parses a term, and infers its type.</summary>
    public Result<RhoJudgement> Infer(
        string term, RhoContext? context = null, CancellationToken cancellation = default) =>
        RhoParser.ParseTerm(term, Options.Limits, cancellation).Then(tree => Infer(tree, context, cancellation));

    /// <summary>Checks a program.</summary>
    public Result<CheckedRhoProgram> Check(RhoProgram program, CancellationToken cancellation = default) =>
        Rho.Check(program, cancellation);

    /// <summary>Parses and checks a program.</summary>
    public Result<CheckedRhoProgram> Check(SourceFile program, CancellationToken cancellation = default) =>
        Rho.Check(program, cancellation);

    /// <summary>Checks a term as <c>main</c> would be, elaborates it, checks that, and runs it.</summary>
    /// <param name="term">The term.</param>
    /// <param name="context">
    /// A checked program's context, for its declarations. An open term is a function of its context.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    public Result<RhoValue> Evaluate(
        RhoTerm term, RhoContext? context = null, CancellationToken cancellation = default) =>
        Rho.InferValue(term, context, cancellation)
            .Then(typed => Run(typed.Elaborate(cancellation), typed.Closed, typed.Environment, cancellation));

    /// <summary>Parses a term, and evaluates it.</summary>
    public Result<RhoValue> Evaluate(
        string term, RhoContext? context = null, CancellationToken cancellation = default) =>
        RhoParser.ParseTerm(term, Options.Limits, cancellation).Then(tree => Evaluate(tree, context, cancellation));

    /// <summary>Evaluates a program's definitions in order, up to <c>main</c>, and gives the value of that.</summary>
    public Result<RhoValue> Evaluate(CheckedRhoProgram program, CancellationToken cancellation = default)
    {
        Guard.IsNotNull(program);
        return program.Definitions.LastOrDefault(definition => definition.Name == "main") is { } main
            ? Run(program.Elaborate(cancellation), main.Checked, program.Environment, cancellation)
            : Result.Failure<RhoValue>(
                TextErrors.NoSuchDefinition(
                    program.Span, "main", program.Definitions.Select(definition => definition.Name)));
    }

    // The target's checker judges every translation before it is run, so that a fault of inference cannot misread
    // memory.
    private Result<RhoValue> Run(
        FwProgram translation, Global.Definition main, RhoEnvironment environment, CancellationToken cancellation)
    {
        var value = Fw.Check(translation, cancellation)
            .Then(accepted => new FwEvaluator(Options.Limits).Evaluate(accepted, "main", cancellation))
            .Select(
                result =>
                    new RhoValue(
                        result.Value, main.Type, new ValueSetting(environment.Aliases, Options.Limits, main.Span)));
        return Result.Of(value.Recovered, value.Diagnostics.Select(diagnostic => diagnostic.OrAt(main.Span)));
    }
}
