namespace Rows.Syntax.Tests;

/// <summary>Seeded choices for making trees. They need not be well typed, and their names clash often.</summary>
internal abstract class RandomTrees(int seed)
{
    private readonly Random _random = new(seed);

    protected string TermName() => Pick("x", "y", "x1", "Some", "f'", "Pi", "größe");

    protected string BoundName() => Chance() && Chance() ? "_" : TermName();

    protected string TypeVariable() => Pick("a", "b", "a1", "r", "型");

    protected string TypeName() => Pick("Int", "List", "Row", "Label", "L", "Ω");

    protected string LabelText() => Pick(
        "a", "name", "else", "def", "type", "forall", "true", "_", "Pi", "a b", "", "1", "λx", "Π", "∀", "é", "e\u0301",
        "\"\\u", "\n", "\ud800", "😀");

    protected TheoryLine? Theory() =>
        Maybe(() => new TheoryLine(Pick("unordered", "unordered-scoped", "a--b", "a-fold", "-", LabelText())));

    protected bool Chance() => _random.Next(2) == 0;

    protected T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    /// <summary>One of the forms, or one of the first few, which have no parts, once the depth is used up.</summary>
    protected T Form<T>(int depth, int leaves, params Func<T>[] forms) =>
        forms[_random.Next(depth <= 0 ? leaves : forms.Length)]();

    protected ImmutableArray<T> Several<T>(Func<T> item) =>
        [.. Enumerable.Range(0, _random.Next(4)).Select(_ => item())];

    protected T? Maybe<T>(Func<T> item)
        where T : class => Chance() ? item() : null;
}
