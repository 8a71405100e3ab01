using Rows.Typing;

namespace Rows.Testing;

/// <summary>One field of a literal row.</summary>
internal sealed record Field<T>(string Label, T Type);

/// <summary>Makes literal rows, and rows related to them, as a row theory allows.</summary>
internal sealed class RowShapes(Choices choices, IRowTheory theory)
{
    private static readonly string[] Labels = ["a", "b", "c", "d", "e", "B", "else", "<b>&_% é"];

    public IRowTheory Theory => theory;

    /// <summary>The theory itself, or the simple one if it lets a label repeat.</summary>
    public static IRowTheory WithDistinctLabels(IRowTheory theory) =>
        theory.IsValid(new RowKeys(theory.KeyOf("a"), theory.KeyOf("a"))) ? RowTheory.Simple : theory;

    public string Label() => choices.OneOf(Labels);

    /// <summary>
    /// A row of distinct labels. Its fields tend to have equal types, so that taking the wrong one is well typed.
    /// </summary>
    public List<Field<T>> Row<T>(int least, int most, Func<T> type)
    {
        var common = choices.Nested(type);
        return Labelled(choices.Many(least, most, () => choices.OneIn(3) ? type() : common));
    }

    /// <summary>Gives distinct labels to as many of these as the theory lets stand in one row.</summary>
    public List<Field<T>> Labelled<T>(IEnumerable<T> types) => Extend([], types, mayRepeat: false);

    /// <summary>The row with more fields after its own.</summary>
    public List<Field<T>> Extend<T>(List<Field<T>> row, IEnumerable<T> types, bool mayRepeat)
    {
        List<Field<T>> longer = [.. row];
        foreach (var type in types)
        {
            var keys = Keys(longer);
            var label = choices.OneOfOrNull(Labels.Where(label => theory.KeyOf(label) is var key
                && (mayRepeat || keys.CountOf(key) == 0) && theory.IsValid(new RowKeys([.. keys, key]))));
            if (label is not null)
            {
                longer.Add(new Field<T>(label, type));
            }
        }

        return longer;
    }

    public List<Field<T>> Permute<T>(List<Field<T>> row) =>
        theory.Permute(Keys(choices.Shuffle(row)), Keys(row)) is { } places ? [.. places.Select(i => row[i])] : row;

    /// <summary>A row that lies in this one, in the same order.</summary>
    public List<Field<T>> Within<T>(List<Field<T>> row, RowSide side = RowSide.Left) =>
        theory.Locate(Keys(choices.Some(row)), Keys(row), side) is { } places
            ? [.. places.Order().Select(i => row[i])]
            : [];

    public (List<Field<T>> Left, List<Field<T>> Right) Cut<T>(List<Field<T>> row)
    {
        var place = row.Count > 1 && !choices.OneIn(6)
            ? 1 + choices.Below(row.Count - 1)
            : choices.Below(row.Count + 1);
        return (row[..place], row[place..]);
    }

    /// <summary>The fields that no other of the same label hides.</summary>
    public List<Field<T>> Visible<T>(IEnumerable<Field<T>> row) =>
        [.. row.DistinctBy(field => theory.KeyOf(field.Label))];

    private RowKeys Keys<T>(IEnumerable<Field<T>> row) => new(row.Select(field => theory.KeyOf(field.Label)));
}
