using Rows.Syntax;

namespace Rows.Directed;

/// <summary>The <c>.dtt</c> file type.</summary>
internal sealed class DirectedLanguage : Language
{
    public override string Extension => ".dtt";

    public override Result<string> Check(Request request) => Load(request).Select(program =>
    {
        var budget = new Budget(request.Limits, request.Cancellation);
        var listing = new TypeListing(budget);
        foreach (var definition in program.Definitions)
        {
            var sequent = Layout.Render(definition.Type.ToDoc(PrintOptions.OneLine), int.MaxValue, budget);
            listing.Add(definition.Name, sequent);
        }

        return listing.ToString();
    });

    public override Result<string> Explain(Request request, string name, ExplainFormat format) => Load(request)
        .Select(program => program.Definitions.FirstOrDefault(definition => definition.Name == Lexer.Compose(name))
            ?? throw new Fault(TextErrors.NoSuchDefinition(
                request.File.Span(0, 0), name, program.Definitions.Select(definition => definition.Name))))
        .Then(definition => definition.Body.Elaborate(request.Cancellation))
        .Then(proof => proof.Explain().Render(format, request.Limits, request.Cancellation));

    private static Result<CheckedDirectedProgram> Load(Request request) =>
        DirectedParser.ParseProgram(request.File, request.Limits, request.Cancellation).ThenRecovered(
            program => new DirectedChecker(request.Limits).Check(program, wasReported: true, request.Cancellation));
}
