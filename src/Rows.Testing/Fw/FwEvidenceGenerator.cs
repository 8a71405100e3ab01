using Rows.Syntax;
using static Rows.Syntax.FwBuilder;
using Goals = System.Collections.Immutable.ImmutableArray<Rows.Syntax.FwType>;
using Places = System.Collections.Immutable.ImmutableArray<int>;

namespace Rows.Testing;

/// <summary>Draws evidence that sends fields to given places, as any mix of compact forms and plain terms.</summary>
internal sealed class FwEvidenceGenerator(Choices choices)
{
    public static Goals At(Goals row, IEnumerable<int> places) => [.. places.Select(place => row[place])];

    /// <summary>Different places in a row: a stretch of it, as ranges are a fast path, or any in any order.</summary>
    public Places SomePlaces(int count, int width) => choices.Pick(
        (1, () => [.. Enumerable.Range(choices.Between(0, width - count), count)]),
        (2, () => choices.Shuffle(Enumerable.Range(0, width))[..count]));

    /// <summary>Evidence that the fields at these places are contained in the whole.</summary>
    public FwTerm Containment(FwFieldKind kind, Goals whole, Places places, int depth = 2) => choices.Pick(
        (3, () => new FwTerm.IndexMap(kind.Kind, kind.Fields(At(whole, places)), kind.Row(whole), places)),
        (2 * depth, () => Composition(kind, whole, places, depth - 1)),
        (depth, () => Lifting(FwFieldKind.Draw(choices), kind, whole, places, depth - 1)),
        (depth, () => Operand(kind, whole, places)),
        (Math.Min(depth, 1), () => Containment(kind, whole, places, depth - 1).Expand()));

    /// <summary>Evidence that the fields at the left places and at the right ones combine to the whole.</summary>
    public FwTerm Combination(FwFieldKind kind, Goals whole, Places left, Places right)
    {
        var (first, second) = (kind.Fields(At(whole, left)), kind.Fields(At(whole, right)));
        var partition = new FwTerm.Partition(kind.Kind, first, second, kind.Row(whole), [.. left, .. right]);
        return choices.OneIn(10) ? partition.Expand() : partition;
    }

    private FwTerm.Compose Composition(FwFieldKind kind, Goals whole, Places places, int depth)
    {
        var kept = Enumerable.Range(0, whole.Length).Where(place => places.Contains(place) || !choices.OneIn(3));
        Places between = [.. kept];
        between = choices.OneIn(2) ? choices.Shuffle(between) : between;
        return new FwTerm.Compose(
            kind.Kind,
            kind.Row(At(whole, places)),
            kind.Row(whole),
            Containment(kind, At(whole, between), [.. places.Select(place => between.IndexOf(place))], depth),
            Containment(kind, whole, between, depth));
    }

    private FwTerm.Lift Lifting(FwFieldKind from, FwFieldKind to, Goals whole, Places places, int depth) =>
        new(from.Kind, to.Kind, to.From(from), Containment(from, whole, places, depth));

    private FwTerm Operand(FwFieldKind kind, Goals whole, Places places)
    {
        var rest = choices.Shuffle(Enumerable.Range(0, whole.Length).Except(places));
        return choices.OneIn(2)
            ? Combination(kind, whole, rest, places).Project(3)
            : Combination(kind, whole, places, rest).Project(2);
    }
}
