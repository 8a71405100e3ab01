namespace Rows.Directed.Tests.Model;

/// <summary>An element of a finite set: a tag, and perhaps an arrow or other elements. Its text identifies it.</summary>
internal sealed class Element(int tag, Morphism? arrow, params ImmutableArray<Element> parts) : IEquatable<Element>
{
    private readonly string _text = $"{tag}{arrow}({string.Join(' ', parts)})";

    public int Tag { get; } = tag;

    public Morphism? Arrow { get; } = arrow;

    public ImmutableArray<Element> Parts { get; } = parts;

    public static Element Of(Morphism arrow) => new(0, arrow);

    public static Element Tuple(params IEnumerable<Element> parts) => new(0, null, [.. parts]);

    /// <summary>A function, as the tuple of its pairs.</summary>
    public static Element Function(IEnumerable<Element> domain, Func<Element, Element> map) =>
        Tuple(domain.Select(argument => Tuple(argument, map(argument))));

    /// <summary>Every way to choose one item of each list.</summary>
    public static List<ImmutableArray<T>> Choices<T>(IEnumerable<IReadOnlyCollection<T>> lists)
    {
        List<ImmutableArray<T>> choices = [[]];
        foreach (var list in lists)
        {
            choices = (long)choices.Count * list.Count > TooLargeException.Most
                ? throw new TooLargeException()
                : [.. choices.SelectMany(chosen => list.Select(chosen.Add))];
        }

        return choices;
    }

    public Element At(Element argument) => Parts.Single(pair => pair.Parts[0].Equals(argument)).Parts[1];

    public bool Equals(Element? other) => _text == other?._text;

    public override bool Equals(object? obj) => Equals(obj as Element);

    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => _text;
}

/// <summary>A set has too many elements to list.</summary>
internal sealed class TooLargeException : Exception
{
    public const int Most = 800;
}
