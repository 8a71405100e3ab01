using Rows.Bridge;
using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>The <c>.rho</c> file type.</summary>
internal sealed class RhoLanguage : Language
{
    public override string Extension => ".rho";

    public override bool TakesInput => true;

    public override Result<string> Check(Request request) => Engine(request).Rho
        .Check(request.File, BodyChecker.TypesOnly, request.Cancellation)
        .Select(program => program.List(request.NewBudget(), request.Tails));

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => Engine(request).Evaluate(program, request.Cancellation)
            .Then(main => request.Input is { } input ? Apply(main, input, program, request) : Result.Success(main)))
        .Then(value => request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation));

    public override Result<string> Translate(Request request) => Checked(request)
        .Then(program => program.Translate(request.Cancellation))
        .Then(request.Print);

    public override Result<string> Explain(Request request, string name, ExplainFormat format) => Checked(request)
        .Then(program => request.Explain(program.Definitions, name, format, found => Result.Success(found.Derivation)));

    private static Result<RhoValue> Apply(RhoValue main, SourceFile input, CheckedRhoProgram program, Request request)
    {
        var span = program.Definitions.Find(Named.Main, request.Start).Value.Span;
        return Result.Catch(() => JsonTree.Of(input, request.NewBudget()), span)
            .Then(json => Instance(json).Then(function => function.ApplyTo(_ => json, request.Cancellation)));

        // A polymorphic main is used at the type of this input.
        Result<RhoValue> Instance(JsonTree json) => main.Polymorphic is (_, var constraints, RhoType.Arrow arrow)
            ? Engine(request).Evaluate(
                RhoBuilder.Var(Named.Main).At(span)
                    .As(RhoBuilder.Arrow(JsonTyper.Of(json, constraints, arrow.Domain), RhoBuilder.Hole)).At(span),
                program.Context,
                request.Cancellation)
            : Result.Success(main);
    }

    private static RowsEngine Engine(Request request) =>
        new(new RowsOptions { ChosenTheory = RowTheory.Named(request.Theory), Limits = request.Limits });

    private static Result<CheckedRhoProgram> Checked(Request request) =>
        Engine(request).Check(request.File, request.Cancellation);
}
