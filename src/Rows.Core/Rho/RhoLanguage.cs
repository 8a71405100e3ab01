using Rows.Bridge;
using Rows.Typing;

namespace Rows;

/// <summary>The <c>.rho</c> file type.</summary>
internal sealed class RhoLanguage : Language
{
    public override string Extension => ".rho";

    public override bool TakesInput => true;

    public override Result<string> Check(Request request) => Engine(request).Rho
        .Check(request.File, BodyChecker.TypesOnly, request.Cancellation)
        .Select(program => program.List(request.NewBudget()));

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => Engine(request).Evaluate(program, request.Cancellation))
        .Then(main => request.Input is { } input
            ? main.ApplyTo(budget => JsonTree.Of(input, budget), request.Cancellation)
            : Result.Success(main))
        .Then(value => request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation));

    public override Result<string> Translate(Request request) => Checked(request)
        .Then(program => program.Translate(request.Cancellation))
        .Then(request.Print);

    public override Result<string> Explain(Request request, string name, ExplainFormat format) => Checked(request)
        .Then(program => request.Explain(program.Definitions, name, format, found => Result.Success(found.Derivation)));

    private static RowsEngine Engine(Request request) =>
        new(new RowsOptions { Theory = RowTheory.Named(request.Theory), Limits = request.Limits });

    private static Result<CheckedRhoProgram> Checked(Request request) =>
        Engine(request).Check(request.File, request.Cancellation);
}
