using Rows.Syntax;

namespace Rows.Target;

/// <summary>The <c>.fw</c> file type.</summary>
internal sealed class FwLanguage : Language
{
    public override string Extension => ".fw";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => TypeListing.Of(program.Definitions, request.NewBudget()));

    public override Result<string> Run(Request request) => Checked(request).Then(program =>
        new FwEvaluator(request.Limits).Evaluate(program, Named.Main, request.Cancellation)
            .Then(value => (request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation))
                .OrAt(program.Definitions.Find(Named.Main, request.Start).Value.Span)));

    private static Result<CheckedFwProgram> Checked(Request request) =>
        new FwChecker(request.Limits).Check(request.File, request.Cancellation);
}
