using System.Text;
using Rows.Syntax;

namespace Rows.Target;

/// <summary>The <c>.ix</c> file type.</summary>
internal sealed class IxLanguage : Language
{
    private const string Main = "main";

    public override string Extension => ".ix";

    public override Result<string> Check(Request request) => Load(request).Select(program => List(program, request));

    /// <summary>Prints the normal form of <c>main</c>; as JSON, that text on one line is a string.</summary>
    public override Result<string> Run(Request request) => Load(request)
        .Then(program => program.Definitions.FirstOrDefault(definition => definition.Name == Main) is { } main
            ? new IxChecker(request.Limits).Normalize(
                new IxTerm.Var(Main) { Span = (main.Body ?? main.Type).Span }, program.Context, request.Cancellation)
            : Result.Failure<IxTerm>(TextErrors.NoSuchDefinition(
                request.File.Span(0, 0), Main, program.Definitions.Select(definition => definition.Name))))
        .Select(normal => request.Json
            ? JsonText.Write(json => json.WriteStringValue(Print(normal, PrintOptions.OneLine, request)))
            : Print(normal, PrintOptions.Default, request));

    private static Result<CheckedIxProgram> Load(Request request) =>
        IxParser.ParseProgram(request.File, request.Limits, request.Cancellation)
            .ThenRecovered(program => new IxChecker(request.Limits).Check(program, request.Cancellation));

    private static string List(CheckedIxProgram program, Request request)
    {
        var budget = new Budget(request.Limits, request.Cancellation);
        var listing = new StringBuilder();
        foreach (var (name, type, _) in program.Definitions)
        {
            listing.Append(listing.Length == 0 ? "" : "\n").Append(IxPrinter.Name(name)).Append(" : ");
            budget.CheckOutputSize(listing.Append(Print(type, PrintOptions.OneLine, request)).Length);
        }

        return listing.ToString();
    }

    private static string Print(IxTerm term, PrintOptions options, Request request)
    {
        var text = term.TryPrint(options with { Limits = request.Limits }, request.Cancellation);
        return text.Succeeded ? text.Value : throw new Fault(text.Diagnostics[0].OrAt(request.File.Span(0, 0)));
    }
}
