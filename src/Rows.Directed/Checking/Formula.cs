namespace Rows.Directed;

/// <summary>
/// A part of a sequent in the checker's own form, where each occurrence of a variable points at its wire and the wire
/// points back. A rule then moves a few pointers, however large the types are.
/// </summary>
internal abstract class Shape
{
    protected abstract IEnumerable<Shape> Parts { get; }

    /// <summary>Every node from left to right, at a constant cost for each, so that a walk may stop early.</summary>
    public static IEnumerable<Shape> Walk(IEnumerable<Shape> roots)
    {
        var pending = new Stack<IEnumerator<Shape>>([roots.GetEnumerator()]);
        while (pending.TryPeek(out var siblings))
        {
            if (siblings.MoveNext())
            {
                yield return siblings.Current;
                pending.Push(siblings.Current.Parts.GetEnumerator());
            }
            else
            {
                pending.Pop().Dispose();
            }
        }
    }
}

/// <summary>Where an object stands. It holds an end of a wire, or else a functor with its arguments.</summary>
internal sealed class Place : Shape
{
    public Wire? Wire { get; set; }

    public string? Functor { get; private set; }

    public ImmutableArray<Place> Arguments { get; private set; } = [];

    protected override IEnumerable<Shape> Parts => Arguments;

    public void Hold(string functor, ImmutableArray<Place> arguments) =>
        (Wire, Functor, Arguments) = (null, functor, arguments);
}

/// <summary>
/// A variable with its two ends. Their variances are those in the whole sequent, which no rule changes.
/// </summary>
internal sealed class Wire(string name, string category)
{
    private readonly Place[] _ends = new Place[2];

    /// <summary>The name in sequents, which no other wire of the same sequent has.</summary>
    public string Name { get; set; } = name;

    /// <summary>
    /// The name in the text of the proof. It differs from <see cref="Name"/> only if it hides another wire.
    /// </summary>
    public string Alias { get; set; } = name;

    public string Category { get; } = category;

    public Place this[Variance variance] => _ends[(int)variance];

    public void Attach(Variance variance, Place place)
    {
        _ends[(int)variance] = place;
        place.Wire = this;
    }
}

/// <summary>A type, in the checker's own form.</summary>
internal abstract class Formula : Shape
{
    internal sealed class Atom(string name, ImmutableArray<Place> arguments) : Formula
    {
        public string Name { get; } = name;

        public ImmutableArray<Place> Arguments { get; } = arguments;

        protected override IEnumerable<Shape> Parts => Arguments;
    }

    internal sealed class Hom(Place source, Place target) : Formula
    {
        public Place Source { get; } = source;

        public Place Target { get; } = target;

        protected override IEnumerable<Shape> Parts => [Source, Target];
    }

    internal abstract class Binary(Formula left, Formula right) : Formula
    {
        public Formula Left { get; } = left;

        public Formula Right { get; } = right;

        protected override IEnumerable<Shape> Parts => [Left, Right];
    }

    internal abstract class Binder(Wire bound, Formula body) : Formula
    {
        public Wire Bound { get; } = bound;

        public Formula Body { get; } = body;

        protected override IEnumerable<Shape> Parts => [Body];
    }

    internal sealed class Tensor(Formula left, Formula right) : Binary(left, right);

    internal sealed class Arrow(Formula left, Formula right) : Binary(left, right);

    internal sealed class End(Wire bound, Formula body) : Binder(bound, body);

    internal sealed class Coend(Wire bound, Formula body) : Binder(bound, body);
}
