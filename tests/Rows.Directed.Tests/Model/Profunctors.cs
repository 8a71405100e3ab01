namespace Rows.Directed.Tests.Model;

/// <summary>The meaning of types: a set at each object of a frame, and a function along each arrow.</summary>
/// <remarks><c>plus</c> says whether the type stands covariantly. If not, its function runs backwards.</remarks>
internal sealed class Profunctors(World world)
{
    private readonly Dictionary<(DirectedType, string), List<Element>> _sets = [];
    private readonly Dictionary<(DirectedType, string), Dictionary<Element, Element>> _quotients = [];

    /// <summary>The free variables from left to right, with repeats.</summary>
    public static IEnumerable<string> Occurrences(DirectedType type) => type switch
    {
        DirectedType.Atom atom => atom.Arguments.SelectMany(Occurrences),
        DirectedType.Hom hom => Occurrences(hom.Source).Concat(Occurrences(hom.Target)),
        DirectedType.Tensor(var left, var right) => Occurrences(left).Concat(Occurrences(right)),
        DirectedType.Arrow(var left, var right) => Occurrences(left).Concat(Occurrences(right)),
        DirectedType.End end => Occurrences(end.Body).Where(name => name != end.Name),
        DirectedType.Coend coend => Occurrences(coend.Body).Where(name => name != coend.Name),
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    public static IEnumerable<string> Occurrences(DirectedObject term) =>
        term is DirectedObject.App app ? app.Arguments.SelectMany(Occurrences) : [((DirectedObject.Var)term).Name];

    public Morphism Arrow(DirectedObject term, bool plus, Frame frame) => term switch
    {
        DirectedObject.Var(var name) => plus ? frame.Variables[name].Plus : frame.Variables[name].Minus,
        DirectedObject.App app =>
            world.Map(app.Functor, Arrows(app.Arguments, world.Functors[app.Functor].Parameters, plus, frame)),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    public List<Element> Set(DirectedType type, bool plus, Frame at)
    {
        var key = Key(type, plus, at);
        return _sets.TryGetValue(key, out var known) ? known : _sets[key] = [.. Enumerate(type, plus, at)];
    }

    public Element Act(DirectedType type, bool plus, Frame along, Element element) => type switch
    {
        DirectedType.Atom atom =>
            world.Act(atom.Name, Arrows(atom.Arguments, world.Families[atom.Name].Parameters, plus, along), element),
        DirectedType.Hom hom =>
            Element.Of(Arrow(hom.Source, !plus, along).Then(element.Arrow!).Then(Arrow(hom.Target, plus, along))),
        DirectedType.Tensor(var left, var right) =>
            Element.Tuple(Act(left, plus, along, element.Parts[0]), Act(right, plus, along, element.Parts[1])),
        DirectedType.Arrow(var left, var right) => Element.Function(
            Set(left, !plus, along.Boundary(start: !plus)),
            argument => Act(right, plus, along, element.At(Act(left, !plus, along, argument)))),
        DirectedType.End(var name, var category, var body) =>
            Element.Tuple(
                element.Parts.Select((part, item) => Act(body, plus, along.With(name, world[category], item), part))),
        DirectedType.Coend(var name, var category, var body) coend => Inject(
            coend,
            plus,
            along.Boundary(start: !plus),
            element.Tag,
            Act(body, plus, along.With(name, world[category], element.Tag), element.Parts[0])),
        _ => throw new ArgumentOutOfRangeException(nameof(type)),
    };

    /// <summary>The class of an element of the body at one object, named by one of its members.</summary>
    public Element Inject(DirectedType.Coend coend, bool plus, Frame at, int item, Element element) =>
        Quotient(coend, plus, at)[new Element(item, null, element)];

    // The binder's variable, with one arrow at the end that is contravariant in the body and one at the other.
    private static Frame Bind(
        Frame at, string name, FiniteCategory category, bool plus, Morphism contra, Morphism co) =>
        plus ? at.With(name, category, contra, co) : at.With(name, category, co, contra);

    private static (DirectedType, string) Key(DirectedType type, bool plus, Frame at) => (type, string.Concat(
        Occurrences(type).Select(name => at.Variables[name]).Select(ends =>
            (FiniteCategory.All.IndexOf(ends.Category), plus, ends.Minus.Source, ends.Plus.Source))));

    private Morphism[] Arrows(
        ImmutableArray<DirectedObject> terms, ImmutableArray<DirectedParameter> places, bool plus, Frame frame) =>
        [.. terms.Zip(places, (term, place) => Arrow(term, plus == (place.Variance == Variance.Covariant), frame))];

    private IEnumerable<Element> Enumerate(DirectedType type, bool plus, Frame at)
    {
        switch (type)
        {
            case DirectedType.Atom(var name, var arguments):
                return world.Elements(
                    name, [.. Arrows(arguments, world.Families[name].Parameters, plus, at).Select(id => id.Source)]);
            case DirectedType.Hom(var source, var target):
                var category = source is DirectedObject.App app
                    ? world[world.Functors[app.Functor].Result]
                    : at.Variables[((DirectedObject.Var)source).Name].Category;
                return category.Hom(Arrow(source, !plus, at).Source, Arrow(target, plus, at).Source).Select(Element.Of);
            case DirectedType.Tensor(var left, var right):
                return Element.Choices([Set(left, plus, at), Set(right, plus, at)]).Select(pair => Element.Tuple(pair));
            case DirectedType.Arrow(var left, var right):
                var domain = Set(left, !plus, at);
                return Element.Choices(domain.Select(_ => Set(right, plus, at)))
                    .Select(values =>
                        Element.Tuple(domain.Zip(values, (argument, value) => Element.Tuple(argument, value))));
            case DirectedType.End end:
                return Wedges(end, plus, at);
            default:
                return Quotient((DirectedType.Coend)type, plus, at).Values.Distinct();
        }
    }

    // An end: the families e with M(1, f)(e at c) = M(f, 1)(e at d), for each f from c to d.
    private IEnumerable<Element> Wedges(DirectedType.End end, bool plus, Frame at)
    {
        var category = world[end.Category];
        Element Move(Morphism contra, Morphism co, Element part) =>
            Act(end.Body, plus, Bind(at, end.Name, category, plus, contra, co), part);
        return Element.Choices(category.Objects.Select(item => Set(end.Body, plus, at.With(end.Name, category, item))))
            .Where(family => category.Arrows.All(f =>
                Move(category.Identity(f.Source), f, family[f.Source])
                    .Equals(Move(f, category.Identity(f.Target), family[f.Target]))))
            .Select(family => Element.Tuple(family));
    }

    // A coend: the sum of the M(c, c), where M(f, 1)(m) is M(1, f)(m) for each f from c to d and m in M(d, c).
    private Dictionary<Element, Element> Quotient(DirectedType.Coend coend, bool plus, Frame at)
    {
        if (_quotients.TryGetValue(Key(coend, plus, at), out var known))
        {
            return known;
        }

        var (category, body) = (world[coend.Category], coend.Body);
        Frame Along(Morphism contra, Morphism co) => Bind(at, coend.Name, category, plus, contra, co);
        var members = category.Objects
            .SelectMany(item =>
                Set(body, plus, at.With(coend.Name, category, item)).Select(part => new Element(item, null, part)))
            .ToList();
        var parents = members.Select((_, index) => index).ToArray();
        var indices = members.Index().ToDictionary(member => member.Item, member => member.Index);
        int Root(int index) => parents[index] == index ? index : parents[index] = Root(parents[index]);
        foreach (var f in category.Arrows)
        {
            var (c, d) = (category.Identity(f.Source), category.Identity(f.Target));
            foreach (var mixed in Set(body, plus, Along(d, c)))
            {
                var first = Root(indices[new Element(f.Source, null, Act(body, plus, Along(f, c), mixed))]);
                var second = Root(indices[new Element(f.Target, null, Act(body, plus, Along(d, f), mixed))]);
                parents[Math.Max(first, second)] = Math.Min(first, second);
            }
        }

        return _quotients[Key(coend, plus, at)] = members.ToDictionary(
            member => member, member => members[Root(indices[member])]);
    }
}
