using Rows.Typing.Solving;
using Rows.Typing.Solving.Errors;

namespace Rows.Typing;

/// <summary>What the checkers of one call share: the theory, the limits and the diagnostics.</summary>
internal abstract class Session(SolverSetting setting)
{
    private readonly List<(SourceSpan Span, string Name, Func<bool> IsLabel)> _suspects = [];
    private readonly HashSet<SourceSpan> _warned = [];

    public SolverSetting Setting { get; } = setting;

    public CheckedTheory Theory => Setting.Theory;

    public Budget Budget => Setting.Budget;

    public RowErrors Errors => Setting.Errors;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Checks one declaration. After a fault, which it reports, it gives null.</summary>
    public T? Attempt<T>(SourceSpan span, Func<T> check)
        where T : class
    {
        Budget.BeginDeclaration();
        try
        {
            return check();
        }
        catch (Fault fault)
        {
            Diagnostics.Add(fault.Diagnostic.OrAt(span));
            return null;
        }
        catch (Abandoned)
        {
            return null;
        }
        finally
        {
            WarnOfLabels();
        }
    }

    /// <summary>
    /// Notes a literal label that has the name of a variable. Whether that is a label is known only later.
    /// </summary>
    public void SuspectLabel(SourceSpan span, string name, Func<bool> isLabel)
    {
        // Quotes or a '#' say that the literal is meant.
        if (span.File is { } file && file.Text.AsSpan(span.Start, span.Length).SequenceEqual(name))
        {
            _suspects.Add((span, name, isLabel));
        }
    }

    public Ty.Row Valid(Ty.Row row, SourceSpan span) =>
        row.Keys is null || Theory.IsValid(row.Keys)
            ? row
            : throw new Fault(LabelErrors.Invalid(span, row, Theory.Name));

    private void WarnOfLabels()
    {
        foreach (var (span, name, isLabel) in _suspects)
        {
            if (isLabel() && _warned.Add(span))
            {
                Diagnostics.Add(LabelErrors.LiteralNotVariable(span, name));
            }
        }

        _suspects.Clear();
    }
}
