using static Rows.Directed.DirectedBuilder;

namespace Rows.Directed.Tests;

/// <summary>Makes well-formed things over <see cref="Library.Declarations"/>. No variable is made twice.</summary>
internal sealed class Generator(int seed)
{
    private readonly Dictionary<string, string> _categories = [];
    private int _names;

    public Random Random { get; } = new(seed);

    public string Name(string stem) => $"{stem}{++_names}";

    public T Pick<T>(params IReadOnlyList<T> items) => items[Random.Next(items.Count)];

    public ImmutableArray<DirectedWire> WiresOf(IEnumerable<string> names) =>
        [.. names.Select(name => new DirectedWire(name, _categories[name]))];

    public DirectedObject Object(string category, int depth = 1) => (category, Random.Next(depth > 0 ? 10 : 1)) switch
    {
        ("A", 7) => Apply("Op", Object("A", depth - 1)),
        ("A", 8) => Apply("G", Object("A", depth - 1), Object("A", depth - 1)),
        ("A", 9) => Apply("C"),
        ("B", > 6) => Apply("F", Object("A", depth - 1)),
        _ => Obj(Wire(category)),
    };

    /// <summary>A type in which each free variable has one end.</summary>
    public DirectedType Type(int depth) => Random.Next(depth > 0 ? 11 : 5) switch
    {
        0 => Atom("I"),
        1 => Atom(Pick("P", "R"), Object("A")),
        2 => Atom("Q", Object("B")),
        3 or 4 => Hom(Object("A"), Object("A")),
        5 or 6 => Tensor(Type(depth - 1), Type(depth - 1)),
        7 or 8 => Arrow(Type(0), Type(depth - 1)),
        9 => End(Pick("x", "y"), "A", x => Body(x, depth - 1)),
        _ => Coend(Pick("x", "y"), "A", x => Body(x, depth - 1)),
    };

    /// <summary>Some ends of new variables, of which some have both.</summary>
    public DirectedVariables Variables() => Enumerable.Range(0, Random.Next(5))
        .Select(_ => Wire(Pick("A", "A", "B")))
        .SelectMany(name => Pick<Variance[]>([Variance.Covariant], [Variance.Contravariant], Enum.GetValues<Variance>())
            .Select(variance => DirectedVariables.Of(new WireEnd(name, variance), _categories[name])))
        .Aggregate(DirectedVariables.Empty, (all, one) => all.Combine(one));

    /// <summary>A renaming that gives new names, and sometimes gives one name to two opposite ends.</summary>
    public DirectedRenaming Renaming(DirectedVariables target) =>
        target.Ends.Aggregate(DirectedRenaming.Empty, Rename);

    public DirectedSubstitution Substitution(DirectedVariables target, int depth = 2)
    {
        var context = Library.Standard.Context;
        return target.Ends.Aggregate(DirectedSubstitution.Identity(DirectedVariables.Empty, context), (all, end) =>
            all.Combine(DirectedSubstitution.Of(end.Key, end.Value, Object(end.Value, depth), context).Value));
    }

    public DirectedVariables PartOf(DirectedVariables whole) => whole.Ends.Where(_ => Random.Next(2) == 0)
        .Aggregate(DirectedVariables.Empty, (all, end) => all.Combine(DirectedVariables.Of(end.Key, end.Value)));

    private DirectedRenaming Rename(DirectedRenaming all, KeyValuePair<WireEnd, string> end)
    {
        var partners = all.Source.Ends.Keys.Select(other => other.Name)
            .Where(name => all.Source.CanCombine(DirectedVariables.Of(end.Key with { Name = name }, end.Value)));
        return all.Combine(DirectedRenaming.Of(end.Key, end.Value, Pick([.. partners, Wire(end.Value)])));
    }

    private string Wire(string category)
    {
        var name = Name("v");
        _categories[name] = category;
        return name;
    }

    private DirectedType Body(DirectedObject x, int depth) => Random.Next(6) switch
    {
        0 => Atom("H", x, x),
        1 => Hom(Apply("Op", x), Apply("Op", x)),
        2 => Arrow(Hom(Object("A"), x), Atom("P", x)),
        3 => Tensor(Hom(x, Object("A")), Atom("P", x)),
        4 => End("x", "A", y => Arrow(Hom(x, y), Hom(x, y))),
        _ => Tensor(Hom(x, x), Type(depth)),
    };
}
