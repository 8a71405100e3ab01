using Rows.Syntax;
using Rows.Typing;

namespace Rows;

/// <summary>The <c>.rw</c> file type.</summary>
internal sealed class RwLanguage : Language
{
    public override string Extension => ".rw";

    public override Result<string> Check(Request request) => Checked(request).Select(program =>
    {
        var budget = new Budget(request.Limits, request.Cancellation);
        var listing = new TypeListing(budget);
        foreach (var definition in program.Definitions)
        {
            var type = Layout.Render(definition.Type.ToDoc(PrintOptions.OneLine), int.MaxValue, budget);
            listing.Add(definition.Name, type);
        }

        return listing.ToString();
    });

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => RwEvaluation.Of(program, request.Limits, request.Cancellation))
        .Then(value => request.Json ? value.ToJson(request.Cancellation) : value.ToText(request.Cancellation));

    public override Result<string> Translate(Request request) => Checked(request)
        .Then(program => program.Translate(request.Cancellation))
        .Then(program => program.TryPrint(new PrintOptions { Limits = request.Limits }, request.Cancellation));

    public override Result<string> Explain(Request request, string name, ExplainFormat format) =>
        Checked(request).Then(program =>
            program.Definitions.LastOrDefault(definition => definition.Name == name) is { } found
                ? found.Derivation.Render(format, request.Limits, request.Cancellation)
                : Result.Failure<string>(
                    TextErrors.NoSuchDefinition(program.Span, name, program.Definitions.Select(found => found.Name))));

    private static Result<CheckedRwProgram> Checked(Request request) =>
        new RwChecker(RowTheory.Named(request.Theory), request.Limits).Check(request.File, request.Cancellation);
}
