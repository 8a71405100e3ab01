namespace Rows.Graded;

/// <summary>The <c>.grd</c> file type. A grade outside the default five makes a file use intervals.</summary>
internal sealed class GradedLanguage : Language
{
    public override string Extension => ".grd";

    public override Result<string> Check(Request request) =>
        Checked(request).Select(program => TypeListing.Of(program.Definitions, request.NewBudget()));

    public override Result<string> Run(Request request) => Checked(request)
        .Then(program => new GradedChecker(request.Limits).Evaluate(program, Named.Main, request.Cancellation))
        .Then(value => request.Json
            ? value.ToJson(request.Limits, request.Cancellation)
            : value.ToText(request.Limits, request.Cancellation));

    private static Result<CheckedGradedProgram> Checked(Request request)
    {
        var parsed = GradedParser.ParseWithStandIns(request.File, request.Limits, request.Cancellation);
        var checker = parsed.Recovered is { } program && NeedsIntervals(program, request.Cancellation)
            ? GradedChecker.For(GradeAlgebras.Intervals, request.Limits)
            : new GradedChecker(request.Limits);
        return checker.Check(parsed, request.Cancellation);
    }

    private static bool NeedsIntervals(GradedProgram program, CancellationToken cancellation) =>
        Descendants.Of(program).Any(node =>
        {
            cancellation.ThrowIfCancellationRequested();
            return node is Grade grade && !GradeAlgebras.UseCounts.TryParse(grade.Spelling, out _);
        });
}
