using Rows.Syntax;

namespace Rows.Target;

/// <summary>The <c>.ix</c> file type.</summary>
internal sealed class IxLanguage : Language
{
    public override string Extension => ".ix";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => TypeListing.Of(program.Definitions, request.NewBudget()));

    /// <summary>Prints the normal form of <c>main</c>; as JSON, that text on one line is a string.</summary>
    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => program.Definitions.Find(Named.Main, request.Start).Then(main => new IxChecker(request.Limits)
            .Normalize(
                IxBuilder.Var(main.Name).At((main.Body ?? main.Type).Span), program.Context, request.Cancellation)))
        .Select(normal => request.Json
            ? JsonText.Write(json => json.WriteStringValue(normal.Render(PrintOptions.OneLine, request.NewBudget())))
            : normal.Render(PrintOptions.Default, request.NewBudget()))
        .OrAt(request.Start);

    private static Result<CheckedIxProgram> Checked(Request request) =>
        new IxChecker(request.Limits).Check(request.File, request.Cancellation);
}
