namespace Rows.Typing.Solving;

/// <summary>The row theory's answers, applied to literal rows.</summary>
internal static class LiteralRows
{
    /// <summary>The row, if it is a literal whose labels are all literal.</summary>
    public static Ty.Row? Keyed(Ty row) => row.Head() is Ty.Row { Keys: not null } literal ? literal : null;

    /// <summary>
    /// Whether a combination with an empty operand sets a lifted unknown against a row that is not literal. That says
    /// only that the two have the same labels, as <c>SameLabels</c> is meant to.
    /// </summary>
    public static bool SaysOnlySameLabels(Ty.Concat combination)
    {
        var (left, right, whole) = (combination.Left.Head(), combination.Right.Head(), combination.Whole.Head());
        var other = left.IsEmptyRow() ? right : right.IsEmptyRow() ? left : null;
        return other is not (null or Ty.Row) && whole is not Ty.Row
            && (other is Ty.Lift { Fields: Ty.Meta } || whole is Ty.Lift { Fields: Ty.Meta });
    }

    /// <summary>
    /// Where one row's labels lie in another's, at a known commutativity. A label variable lies only in itself.
    /// </summary>
    public static ImmutableArray<int>? Locate(CheckedTheory theory, Ty.Row part, Ty.Row whole, Ty order)
    {
        if (part.Keys is null || whole.Keys is null)
        {
            return part.Count == 1 && whole.Count == 1 && part.LabelAt(0).Equals(whole.LabelAt(0)) ? [0] : null;
        }

        return theory.Locate(part.Keys, whole.Keys, Orders.Side(order)) is { } map
            && Orders.AtMost(Orders.Of(map), order)
            ? map
            : null;
    }

    /// <summary>Whether each field has the very type of the one that a map, from some place on, sends it to.</summary>
    public static bool Agree(Ty.Row part, Ty.Row whole, ImmutableArray<int> map, int offset = 0)
    {
        var agree = true;
        for (var i = 0; agree && i < part.Count; i++)
        {
            agree = part.TypeAt(i).Equals(whole.TypeAt(map[offset + i]));
        }

        return agree;
    }

    /// <summary>The combination of two keyed rows, and the place in it of each of their fields.</summary>
    public static (Ty.Row Row, ImmutableArray<int> Map)? Combine(CheckedTheory theory, Ty.Row left, Ty.Row right)
    {
        if (theory.Combine(left.Keys!, right.Keys!) is not { } map)
        {
            return null;
        }

        var (labels, types) = (new Ty.Label[map.Length], new Ty[map.Length]);
        for (var i = 0; i < map.Length; i++)
        {
            var (row, place) = i < left.Count ? (left, i) : (right, i - left.Count);
            (labels[map[i]], types[map[i]]) = ((Ty.Label)row.LabelAt(place), row.TypeAt(place));
        }

        return (Ty.Row.Of(left.Kind.Element, labels, types), map);
    }

    /// <summary>The place in <paramref name="whole"/> of each field of two keyed rows that combine to it.</summary>
    public static ImmutableArray<int>? Partition(CheckedTheory theory, Ty.Row left, Ty.Row right, Ty.Row whole)
    {
        if (Combine(theory, left, right) is not var (combined, map))
        {
            return null;
        }

        return combined.Keys!.SameAs(whole.Keys!) ? map
            : theory.Permute(
                combined.Keys, whole.Keys!) is { } moved ? ImmutableArray.CreateRange(map, place => moved[place])
            : null;
    }
}
