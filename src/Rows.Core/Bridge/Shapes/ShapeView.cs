namespace Rows.Bridge;

/// <summary>
/// Settles the labels of the shapes that are read. Some labels are shown only to a program that asks for them, since
/// they change a type: the names of a tuple's items, <c>Item8</c>, and a computed property that leads to its own type.
/// </summary>
/// <param name="request">What the program asks for.</param>
/// <param name="order">Puts the labels of a row in the order that the checker keeps them in.</param>
internal sealed class ShapeView(ViewRequest request, Func<IEnumerable<string>, IEnumerable<string>> order)
{
    /// <summary>
    /// Asks for <c>[MaybeNull] T</c> as <c>T</c>, and F#'s options as records, which programs of release 0.1.0 rely on.
    /// </summary>
    public const string PlainOptions = "plain options";

    /// <summary>The names that a program could have asked for.</summary>
    public HashSet<string> Withheld { get; } = [];

    /// <summary>Whether the type of the field with this label may be folded into a name, if it is very large.</summary>
    public bool Folds(string label) => request.Needed?.Has(label) is false;

    public bool Shows(string name)
    {
        var isAsked = request.Asked?.Has(name) is true;
        Withheld.UnionWith(isAsked ? [] : [name]);
        return isAsked;
    }

    public ImmutableArray<T> InRowOrder<T>(IEnumerable<T> items, Func<T, string> label)
    {
        var byLabel = new OrderedDictionary<string, T>(items.Select(item => KeyValuePair.Create(label(item), item)));
        return [.. order(byLabel.Keys).Select(found => byLabel[found])];
    }
}

/// <summary>How the host's types are to be shown. By default they are spelt out, with the usual labels.</summary>
/// <param name="Asked">The names that it mentions, if it is to be shown the labels among them.</param>
/// <param name="Needed">The names that it mentions, if the very large types of other fields are to be folded.</param>
internal readonly record struct ViewRequest(Mentions? Asked = null, Mentions? Needed = null);
