using System.Text;

namespace Rows.Reversible;

/// <summary>The text that <c>rows check</c> and <c>rows run</c> print.</summary>
internal sealed class Listing(Budget budget)
{
    private const int WidestPart = 72;

    private readonly StringBuilder _text = new();

    public void AddType(ReversibleDefinition definition) => Add($"{definition.Name} : {Print(definition.Type)}");

    public void AddValues(string name, ImmutableArray<ReversibleTerm> values)
    {
        Append($"{name} = {(values.IsEmpty ? "empty" : "")}");
        foreach (var (index, value) in values.Index())
        {
            Append(index == 0 ? Print(value) : $" | {Print(value)}");
        }

        Add("");
    }

    public void AddReport(ReversibilityReport report)
    {
        if (report.Forwards is null)
        {
            Add(report.Parts.IsEmpty ? "  no first-order cases" : "  not a sum of first-order cases; its parts:");
        }

        AddCoverage(report, "  ");
        foreach (var part in report.Parts)
        {
            var text = Print(part.Function);
            var cut = text.Length <= WidestPart ? -1 : text.LastIndexOf(' ', WidestPart);
            var shown = cut < 0 ? text : text[..cut] + " ...";
            Add(part.Forwards is null ? $"  - {shown}: see its own report" : $"  - {shown}");
            AddCoverage(part, "    ");
        }
    }

    public override string ToString() => _text.ToString();

    private void AddCoverage(ReversibilityReport report, string indent)
    {
        if (report is { Forwards: { } forwards, Backwards: { } backwards })
        {
            Add($"{indent}forwards: {Describe(forwards)}");
            Add($"{indent}backwards: {Describe(backwards)}");
        }
    }

    private string Describe(CaseCoverage coverage) =>
        (coverage.Overlap is { } overlap ? $"not disjoint (two cases match {Print(overlap)})" : "disjoint")
        + (coverage.Missing is { } missing ? $", not exhaustive (no case matches {Print(missing)})" : ", exhaustive");

    private string Print(Node tree) => tree.Render(PrintOptions.OneLine, budget);

    private void Add(string line) => Append(line + "\n");

    private void Append(string text)
    {
        budget.CheckOutputSize((long)_text.Length + text.Length);
        _text.Append(text);
    }
}
