using Rows.Syntax;

namespace Rows.Testing;

/// <summary>Three rows of labels. Each is often made from the next, since laws speak of related rows.</summary>
internal sealed record LabelRows(ImmutableArray<string> A, ImmutableArray<string> B, ImmutableArray<string> C)
{
    public static LabelRows Draw(string[] labels, Choices choices)
    {
        var widest = 2 + (Math.Min(choices.Size, 500) / 10);
        ImmutableArray<string> Any(int most) => choices.Many(0, most, () => choices.OneOf(labels));
        ImmutableArray<string> From(ImmutableArray<string> row) => choices.Pick(
            (2, () => Any(3)),
            (1, () => choices.Shuffle(row)),
            (1, () => [.. row.Where(_ => !choices.OneIn(3))]),
            (1, () => choices.Shuffle(row.Where(_ => !choices.OneIn(3)))));

        var c = Any(choices.OneIn(3) ? widest : 3);
        var b = From(c);
        return new LabelRows(From(b), b, c);
    }

    public override string ToString() => $"a = {Show(A)}, b = {Show(B)}, c = {Show(C)}";

    private static string Show(ImmutableArray<string> row) => $"<{string.Join(", ", row.Select(Literals.Quote))}>";
}
