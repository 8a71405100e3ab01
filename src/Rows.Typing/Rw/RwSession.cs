using Rows.Syntax;

namespace Rows.Typing;

/// <summary>One call of the Rω checker, with the declarations so far.</summary>
internal sealed class RwSession(RwEnvironment environment, CheckedTheory theory, Budget budget) : Session(
    new SolverSetting(
        theory, budget, new RowErrors(type => RwQuoter.Brief(type, environment.Aliases), RwQuoter.Brief), _ => [])
    {
        IsOmega = true,
    })
{
    public RwEnvironment Environment { get; } = environment;

    public Ty Direction(RwDirection direction) =>
        Setting.Direction(direction == RwDirection.L ? RowSide.Left : RowSide.Right);

    /// <summary>
    /// A literal row in normal form, stably sorted by key, and for each of its fields the place where it was written.
    /// </summary>
    public (Ty.Row Row, int[] Places) SortedRow(Kind element, Ty[] labels, Ty[] types, SourceSpan span)
    {
        if (labels is [var only])
        {
            return (Valid(new Ty.Row(only, types[0]), span), [0]);
        }

        var keyed = Array.ConvertAll(labels, label => (Ty.Label)label);
        int[] places = [.. Enumerable.Range(0, keyed.Length).OrderBy(i => keyed[i].Key, StringComparer.Ordinal)];
        var row = Ty.Row.Of(element, Array.ConvertAll(places, i => keyed[i]), Array.ConvertAll(places, i => types[i]));
        return (Valid(row, span), places);
    }
}
