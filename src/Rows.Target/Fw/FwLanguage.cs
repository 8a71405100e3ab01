using System.Text;
using Rows.Syntax;

namespace Rows.Target;

/// <summary>The <c>.fw</c> file type.</summary>
internal sealed class FwLanguage : Language
{
    public override string Extension => ".fw";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => Listing(program, request));

    public override Result<string> Run(Request request) => Checked(request).Then(program =>
        new FwEvaluator(request.Limits).Evaluate(program, "main", request.Cancellation).Then(value =>
        {
            var text = request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation);
            var main = program.Definitions.Last(definition => definition.Name == "main");
            return Result.Of(text.Recovered, text.Diagnostics.Select(found => found.OrAt(main.Span)));
        }));

    private static Result<CheckedFwProgram> Checked(Request request) =>
        FwParser.ParseProgram(request.File, request.Limits, request.Cancellation).ThenRecovered(program =>
        {
            // The parser has already said which declarations it could not read.
            var result = new FwChecker(request.Limits).Check(program, request.Cancellation);
            return Result.Of(result.Recovered, result.Diagnostics.Where(found => found.Code != FwErrors.UnparsedCode));
        });

    private static string Listing(CheckedFwProgram program, Request request)
    {
        var budget = new Budget(request.Limits, request.Cancellation);
        var text = new StringBuilder();
        foreach (var (name, type, _) in program.Definitions)
        {
            text.Append(text.Length == 0 ? "" : "\n").Append(name).Append(" : ");
            budget.CheckOutputSize(
                text.Append(Layout.Render(type.ToDoc(PrintOptions.OneLine), int.MaxValue, budget)).Length);
        }

        return text.ToString();
    }
}
