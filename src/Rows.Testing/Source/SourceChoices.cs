namespace Rows.Testing;

/// <summary>The choices that the generators of both source calculi make.</summary>
internal static class SourceChoices
{
    public static T? OneOfOrNull<T>(this Choices choices, IEnumerable<T> items)
        where T : class => items.ToList() is [_, ..] list ? choices.OneOf(list) : null;

    public static List<T> Some<T>(this Choices choices, IEnumerable<T> items) =>
        choices.Nested(() => items.Where(_ => !choices.OneIn(3)).ToList());

    /// <summary>Whether to write an annotation that is not a signature.</summary>
    public static bool Keeps(this Choices choices, Annotations annotations) =>
        annotations == Annotations.All || (annotations == Annotations.Some && !choices.OneIn(2));

    /// <summary>Draws by one of the rules that apply. A rule that does not gives null; the first always does.</summary>
    public static T ByRule<T>(this Choices choices, params (int Weight, Func<T?> Apply)[] rules)
        where T : class => choices.Nested(() =>
    {
        var weights = Array.ConvertAll(rules, rule => rule.Weight);
        while (true)
        {
            var place = choices.Weighted(weights);
            if (rules[place].Apply() is { } drawn)
            {
                return drawn;
            }

            weights[place] = place > 0 ? 0 : throw new UnreachableException();
        }
    });
}
