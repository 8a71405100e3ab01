using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>A derivation of subtyping.</summary>
internal abstract class Coercion
{
    private bool? _isIdentity;

    /// <summary>The two types are equal.</summary>
    public static Coercion Refl { get; } = new Trivial();

    /// <summary>They differ at most in commutativity, which the target does not have.</summary>
    public static Coercion Decay { get; } = new Trivial();

    /// <summary>Whether it does nothing at run time. Ask only once its holes are filled.</summary>
    public bool IsIdentity => _isIdentity ??= StackGuard.IsLow ? StackGuard.Continue(FindIdentity) : FindIdentity();

    protected abstract bool FindIdentity();

    /// <summary>A subsumption that waits.</summary>
    internal sealed class Hole : Coercion
    {
        public Coercion? Filling { get; set; }

        protected override bool FindIdentity() => Filling!.IsIdentity;
    }

    /// <summary>From the empty variant to any type.</summary>
    internal sealed class Never(Ty target) : Coercion
    {
        public Ty Target { get; } = target;

        protected override bool FindIdentity() =>
            Target.Zonk() is Ty.Data { Shape: Shape.Sigma, Fields: Ty.Row { Count: 0 } };
    }

    internal sealed class Function(Ty.Arrow source, Ty.Arrow target, Coercion argument, Coercion result) : Coercion
    {
        public Ty.Arrow Source { get; } = source;

        public Ty.Arrow Target { get; } = target;

        public Coercion Argument { get; } = argument;

        public Coercion Result { get; } = result;

        protected override bool FindIdentity() => Argument.IsIdentity && Result.IsIdentity;
    }

    /// <summary>Under <c>List</c> or <c>Option</c>.</summary>
    internal sealed class Elements(Ty.App source, Ty.App target, Coercion element) : Coercion
    {
        public Ty.App Source { get; } = source;

        public Ty.App Target { get; } = target;

        public Coercion Element { get; } = element;

        protected override bool FindIdentity() => Element.IsIdentity;
    }

    /// <summary>Each field of a record or variant is coerced, and sent to its place in the target.</summary>
    internal sealed class Fields(Shape shape, Ty.Row source, Ty.Row target, ImmutableArray<int> places, Coercion[] each)
        : Coercion
    {
        /// <summary>Leaves each field in its place.</summary>
        public Fields(Shape shape, Ty.Row source, Ty.Row target, Coercion[] each)
            : this(shape, source, target, IndexMaps.Range(0, source.Count), each)
        {
        }

        public Shape Shape { get; } = shape;

        public Ty.Row Source { get; } = source;

        public Ty.Row Target { get; } = target;

        public ImmutableArray<int> Places { get; } = places;

        public Coercion[] Each { get; } = each;

        public bool Reorders { get; } = !IndexMaps.IsIncreasing(places);

        protected override bool FindIdentity() => !Reorders && Array.TrueForAll(Each, field => field.IsIdentity);
    }

    /// <summary>
    /// From a row that has some fields in an order that only evidence knows, to those fields as listed.
    /// </summary>
    /// <param name="evidence">That the listed fields, with no others, combine to the row.</param>
    /// <param name="listed">What is then done to each field.</param>
    internal sealed class Permutation(Evidence evidence, Fields listed) : Coercion
    {
        public Evidence Evidence { get; } = evidence;

        public Fields Listed { get; } = listed;

        /// <summary>The same coercion with no evidence, if the row has turned out to be literal.</summary>
        public Fields? Literal => field ??= Evidence.Found is Evidence.Indexed { Rule: Rule.ConcatConcrete } map
            && IndexMaps.Invert(map.Places) is var places
                ? new Fields(
                    Listed.Shape,
                    (Ty.Row)map.Concat.Whole.Head(),
                    Listed.Target,
                    places,
                    [.. places.Select(i => Listed.Each[i])])
                : null;

        protected override bool FindIdentity() => Literal is { IsIdentity: true };
    }

    private sealed class Trivial : Coercion
    {
        protected override bool FindIdentity() => true;
    }
}
