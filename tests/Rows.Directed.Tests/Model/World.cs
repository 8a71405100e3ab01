namespace Rows.Directed.Tests.Model;

/// <summary>
/// A meaning for each declared name: a finite category, a functor or a profunctor. The seed chooses them.
/// </summary>
internal sealed class World
{
    private readonly Dictionary<string, FiniteCategory> _categories = [];
    private readonly Dictionary<string, Dictionary<string, Morphism>> _functors = [];

    /// <summary>The first two categories of the program take each pair of finite ones as the seed runs to 16.</summary>
    public World(DirectedProgram program, int seed)
    {
        var random = new Random(seed);
        foreach (var declaration in program.Declarations)
        {
            switch (declaration)
            {
                case DirectedDecl.Category:
                    _categories[declaration.Name] = FiniteCategory.All[(seed + (seed / 4 * _categories.Count)) % 4];
                    break;
                case DirectedDecl.Functor functor:
                    Functors[functor.Name] = functor;
                    _functors[functor.Name] = ChooseFunctor(functor, random);
                    break;
                case DirectedDecl.Family family:
                    Families[family.Name] = family;
                    break;
            }
        }
    }

    public Dictionary<string, DirectedDecl.Functor> Functors { get; } = [];

    public Dictionary<string, DirectedDecl.Family> Families { get; } = [];

    public FiniteCategory this[string category] => _categories[category];

    public Morphism Map(string functor, IEnumerable<Morphism> arrows) => _functors[functor][string.Join(' ', arrows)];

    /// <summary>
    /// A type is a sum of profunctors: for each place, the arrows into it or out of it; for a contravariant place
    /// with a covariant one after it, the arrows between them; and points, unless there is just one place.
    /// </summary>
    public IEnumerable<Element> Elements(string family, int[] objects)
    {
        var places = Families[family].Parameters;
        var points = Enumerable.Range(1, places.Length switch { 0 => 2, 1 => 0, _ => 1 })
            .Select(i => new Element(-i, null));
        return points.Concat(places.SelectMany((place, i) => this[place.Category].Arrows
            .Where(arrow => (place.Variance == Variance.Covariant ? arrow.Target : arrow.Source) == objects[i])
            .Where(arrow => !Joins(places, i - 1) && (!Joins(places, i) || arrow.Target == objects[i + 1]))
            .Select(arrow => new Element(i, arrow))));
    }

    public Element Act(string family, Morphism[] arrows, Element element)
    {
        var (places, i) = (Families[family].Parameters, element.Tag);
        return element.Arrow is not { } arrow ? element
            : places[i].Variance == Variance.Covariant ? new(i, arrow.Then(arrows[i]))
            : new(i, Joins(places, i) ? arrows[i].Then(arrow).Then(arrows[i + 1]) : arrows[i].Then(arrow));
    }

    private static bool Joins(ImmutableArray<DirectedParameter> places, int i) => i >= 0 && i + 1 < places.Length
        && places[i].Variance == Variance.Contravariant
        && places[i + 1] == places[i] with { Variance = Variance.Covariant };

    // Searches the maps on arrows for functors, and takes one that tells as many arrows apart as it can.
    private Dictionary<string, Morphism> ChooseFunctor(DirectedDecl.Functor functor, Random random)
    {
        var places = functor.Parameters;
        var tuples = Element.Choices(
            places.Select(IReadOnlyCollection<Morphism> (place) => this[place.Category].Arrows));
        var keys = tuples.ConvertAll(tuple => string.Join(' ', tuple));
        var composites = (
            from f in tuples.Index()
            from g in tuples.Index()
            let steps = places.Select((place, i) =>
                place.Variance == Variance.Covariant ? (f.Item[i], g.Item[i]) : (g.Item[i], f.Item[i])).ToList()
            where steps.TrueForAll(step => step.Item1.Target == step.Item2.Source)
            select (
                F: f.Index,
                G: g.Index,
                H: keys.IndexOf(string.Join(' ', steps.Select(step => step.Item1.Then(step.Item2))))))
            .ToLookup(law => Math.Max(law.F, Math.Max(law.G, law.H)));
        var target = this[functor.Result];
        var best = Extend([]).Take(40).MaxBy(images => images.Distinct().Count() + random.NextDouble());
        return keys.Zip(best).ToDictionary();

        IEnumerable<ImmutableArray<Morphism>> Extend(ImmutableArray<Morphism> images) => images.Length == tuples.Count
            ? [images]
            : target.Arrows.OrderBy(_ => random.Next()).Select(images.Add).Where(IsLawful).SelectMany(Extend);

        bool IsIdentity(ImmutableArray<Morphism> tuple) =>
            tuple.Zip(places).All(one => one.First == this[one.Second.Category].Identity(one.First.Source));

        bool IsLawful(ImmutableArray<Morphism> images) =>
            (images[^1] == target.Identity(images[^1].Source) || !IsIdentity(tuples[images.Length - 1]))
            && composites[images.Length - 1].All(law =>
                images[law.F].Target == images[law.G].Source && images[law.F].Then(images[law.G]) == images[law.H]);
    }
}
