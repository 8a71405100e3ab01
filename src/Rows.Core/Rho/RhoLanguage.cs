using Rows.Bridge;
using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>The <c>.rho</c> file type.</summary>
internal sealed class RhoLanguage : Language
{
    public override string Extension => ".rho";

    public override Result<string> Check(Request request) => Engine(request).Rho
        .Check(request.File, BodyChecker.TypesOnly, request.Cancellation)
        .Select(program => program.List(request.NewBudget(), request.Tails));

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => Engine(request).Evaluate(program, request.Cancellation))
        .Then(value => Print(value, request));

    /// <summary>Checks the file, and prints the value of its <c>main</c> applied to an input.</summary>
    /// <param name="request">The file and the options.</param>
    /// <param name="input">Gives the input. It is called only once the program has been checked.</param>
    public static Result<string> Apply(Request request, Func<Result<JsonTree>> input) => RhoParser
        .ParseProgram(request.File, request.Limits, request.Cancellation)
        .Then(program => new InputProgram(Engine(request), program, request.Cancellation).Apply(input))
        .Then(value => Print(value, request));

    public override Result<string> Translate(Request request) => Checked(request)
        .Then(program => program.Translate(request.Cancellation))
        .Then(request.Print);

    public override Result<string> Explain(Request request, string name, ExplainFormat format) => Checked(request)
        .Then(program => request.Explain(program.Definitions, name, format, found => Result.Success(found.Derivation)));

    private static Result<string> Print(RhoValue value, Request request) =>
        request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation);

    private static RowsEngine Engine(Request request) =>
        new(new RowsOptions { ChosenTheory = RowTheory.Named(request.Theory), Limits = request.Limits });

    private static Result<CheckedRhoProgram> Checked(Request request) =>
        Engine(request).Check(request.File, request.Cancellation);
}
