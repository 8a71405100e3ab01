namespace Rows.Directed.Tests.Model;

/// <summary>
/// An arrow for each end of each variable: an arrow of the product of their categories, with the contravariant ends
/// reversed. Where all are identities, it is an object of that product.
/// </summary>
internal sealed record Frame(ImmutableDictionary<string, Frame.Ends> Variables)
{
    public static Frame Empty { get; } = new(ImmutableDictionary<string, Ends>.Empty);

    public Frame With(string name, FiniteCategory category, Morphism minus, Morphism plus) =>
        new(Variables.SetItem(name, new Ends(category, minus, plus)));

    public Frame With(string name, FiniteCategory category, int item) =>
        With(name, category, category.Identity(item), category.Identity(item));

    /// <summary>The object at which this arrow starts, or else finishes.</summary>
    public Frame Boundary(bool start) => new(Variables.ToImmutableDictionary(pair => pair.Key, pair =>
    {
        var (category, minus, plus) = pair.Value;
        return new Ends(
            category,
            category.Identity(start ? minus.Target : minus.Source),
            category.Identity(start ? plus.Source : plus.Target));
    }));

    internal sealed record Ends(FiniteCategory Category, Morphism Minus, Morphism Plus);
}
