using Rows.Syntax;

namespace Rows.Directed;

/// <summary>The <c>.dtt</c> file type.</summary>
internal sealed class DirectedLanguage : Language
{
    public override string Extension => ".dtt";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => TypeListing.Of(program.Definitions, request.NewBudget()));

    public override Result<string> Explain(Request request, string name, ExplainFormat format) =>
        Checked(request).Then(program => request.Explain(
            program.Definitions,
            name,
            format,
            found => found.Elaborate(request.Cancellation).Select(proof => proof.Derivation)));

    private static Result<CheckedDirectedProgram> Checked(Request request) =>
        new DirectedChecker(request.Limits).Check(request.File, request.Cancellation);
}
