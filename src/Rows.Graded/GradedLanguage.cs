using System.Text;

namespace Rows.Graded;

/// <summary>The <c>.grd</c> file type. A grade outside the default five makes a file use intervals.</summary>
internal sealed class GradedLanguage : Language
{
    public override string Extension => ".grd";

    public override Result<string> Check(Request request) => Load(request).Select(program => Listing(program, request));

    public override Result<string> Run(Request request) => Load(request)
        .Then(program => program.Evaluate(cancellation: request.Cancellation))
        .Then(value => request.Json
            ? value.TryJson(request.Limits, request.Cancellation)
            : value.TryPrint(OneLine(request), request.Cancellation));

    private static Result<CheckedGradedProgram> Load(Request request) =>
        GradedParser.ParseProgram(request.File, request.Limits, request.Cancellation).ThenRecovered(program =>
        {
            var verdict = CheckerFor(program, request).Check(program, request.Cancellation);

            // The parser has already said what is wrong with these.
            return Result.Of(verdict.Recovered, verdict.Diagnostics.Where(found => found.Code != GradedErrors.BrokenCode));
        });

    private static GradedChecker CheckerFor(GradedProgram program, Request request)
    {
        foreach (var node in Subtrees.Of(program))
        {
            request.Cancellation.ThrowIfCancellationRequested();
            if (node is Grade grade && !GradeAlgebras.UseCounts.TryParse(grade.Spelling, out _))
            {
                return GradedChecker.For(GradeAlgebras.Intervals, request.Limits);
            }
        }

        return new GradedChecker(request.Limits);
    }

    private static string Listing(CheckedGradedProgram program, Request request)
    {
        var budget = new Budget(request.Limits, request.Cancellation);
        var listing = new StringBuilder();
        foreach (var definition in program.Definitions)
        {
            var type = definition.Type.TryPrint(OneLine(request), request.Cancellation);
            listing.Append(listing.Length == 0 ? "" : "\n").Append(definition.Name).Append(" : ");
            listing.Append(type.Succeeded ? type.Value : throw new Fault(type.Diagnostics[0].OrAt(definition.Span)));
            budget.CheckOutputSize(listing.Length);
        }

        return listing.ToString();
    }

    private static PrintOptions OneLine(Request request) => PrintOptions.OneLine with { Limits = request.Limits };
}
