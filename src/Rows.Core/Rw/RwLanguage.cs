using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>The <c>.rw</c> file type.</summary>
internal sealed class RwLanguage : Language
{
    public override string Extension => ".rw";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => TypeListing.Of(program.Definitions, request.NewBudget()));

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => RwEvaluation.Of(program, request.Limits, request.Cancellation))
        .Then(value => request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation));

    public override Result<string> Translate(Request request) => Checked(request)
        .Then(program => program.Translate(request.Cancellation))
        .Then(request.Print);

    public override Result<string> Explain(Request request, string name, ExplainFormat format) => Checked(request)
        .Then(program => request.Explain(program.Definitions, name, format, found => Result.Success(found.Derivation)));

    private static Result<CheckedRwProgram> Checked(Request request) =>
        new RwChecker(RowTheory.Named(request.Theory), request.Limits).Check(request.File, request.Cancellation);
}
