namespace Rows.Reversible;

/// <summary>Makes the reversibility report of one definition.</summary>
internal sealed class Reporter(Definition definition, ReversibleContext context, Evaluator evaluator)
{
    private readonly Generalizer _types = new(evaluator.Budget);
    private readonly WitnessSearch _search = new(evaluator.Budget);
    private readonly ValueWriter _writer = new(new TypeWriter(context.Types), evaluator.Budget);

    public ReversibilityReport Report()
    {
        var body = definition.Body;
        if (IsCases(body))
        {
            return ReportPart(body);
        }

        var parts = body.Subterms(enter: code => !IsPart(code)).Where(IsPart);
        return new ReversibilityReport(SourceOf(body), null, null, [.. parts.Select(ReportPart)]);
    }

    private static bool IsCases(Code code) => code.Shape.HasFlag(Shape.Cases) && code.IsFunction;

    private static bool IsPart(Code code) => IsCases(code) || code is Code.Named { IsFunction: true };

    private static ReversibleExpr SourceOf(Code code) => code.Source as ReversibleExpr ?? (ReversibleTerm)code.Source;

    private ReversibilityReport ReportPart(Code code)
    {
        if (!IsCases(code))
        {
            return new ReversibilityReport(SourceOf(code), null, null, []);
        }

        // Running cases with both ends open writes out their names and distributes `|`, and leaves variables as holes.
        List<Value> cases = [.. evaluator.Evaluate(definition, code)];
        var type = (Ty.Binary)_types.Generalize(code.Type).Head;
        var forwards = Cover(cases.ConvertAll(arm => arm.First!), type.Left);
        var backwards = Cover(cases.ConvertAll(arm => arm.Second!), type.Right);
        return new ReversibilityReport(SourceOf(code), forwards, backwards, []);
    }

    private CaseCoverage Cover(List<Value> patterns, Ty type) => new(
        _search.FindOverlap(patterns, type) is { } overlap ? _writer.Write(overlap, type) : null,
        _search.FindMissing(patterns, type) is { } missing ? _writer.Write(missing, type) : null);
}
