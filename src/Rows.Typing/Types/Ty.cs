using System.Runtime.CompilerServices;

namespace Rows.Typing;

/// <summary>Whether a type is a record or a variant.</summary>
internal enum Shape
{
    Pi,
    Sigma,

    /// <summary>Rω's <c>ξ ▹ τ</c>, whose row has one field. See <see cref="Singletons"/>.</summary>
    Labeled,
}

/// <summary>
/// A type as the checkers hold it: normal, shared, and with de Bruijn indices for bound variables. Each node caches
/// what lets a walk skip it. Equality is structural and does not look through metavariables: zonk first.
/// </summary>
internal abstract class Ty : IEquatable<Ty>
{
    private Ty(Kind kind, int hash, Ty[] parts, bool binds = false)
    {
        var (size, open, loose, level, hasData) = (1L, 0L, 0, -1, this is Data);
        foreach (var part in parts)
        {
            hash = (int.RotateLeft(hash, 5) * 31) + part.Hash;
            size += part.Size;
            open += part.OpenSize;
            loose = Math.Max(loose, part.Loose);
            level = Math.Max(level, part.Level);
            hasData |= part.HasData;
        }

        (Kind, Hash, Parts, Size) = (kind, hash, parts, (int)Math.Min(size, int.MaxValue));
        (Loose, Level, HasData) = (binds ? Math.Max(0, loose - 1) : loose, level, hasData);
        OpenSize = open == 0 ? 0 : (int)Math.Min(open + 1, int.MaxValue);
    }

    public Kind Kind { get; }

    public Ty[] Parts { get; }

    /// <summary>The nodes, a shared one counted at each use. It saturates.</summary>
    public int Size { get; }

    /// <summary>How many binders must enclose this type for all its indices to be bound.</summary>
    public int Loose { get; private init; }

    /// <summary>
    /// The deepest level of a rigid variable in this type, or -1. Metavariables are not looked through.
    /// </summary>
    public int Level { get; private init; }

    /// <summary>
    /// How many of its nodes mention a metavariable, solved or not: what a search for them must visit.
    /// </summary>
    public int OpenSize { get; private init; }

    public bool HasMetas => OpenSize > 0;

    /// <summary>Whether it holds a record or a variant.</summary>
    public bool HasData { get; }

    public bool IsClosed => !HasMetas && Level < 0 && Loose == 0;

    /// <summary>This type with its metavariables replaced, once all of them are solved for good.</summary>
    public Ty? Zonked { get; set; }

    private int Hash { get; init; }

    /// <summary>A copy of the parts, for <see cref="With"/>.</summary>
    public Ty[] CopyParts() => Parts switch
    {
        // A bulk copy costs more than these few stores.
        [var a, var b] => [a, b],
        [var a, var b, var c] => [a, b, c],
        _ => [.. Parts],
    };

    /// <summary>The same form over other parts, normalised. It may keep the array.</summary>
    public virtual Ty With(Ty[] parts) => this;

    /// <summary>Whether two nodes agree in all but their parts.</summary>
    public virtual bool SameHead(Ty other) => Parts.Length == 0 ? this == other : GetType() == other.GetType();

    public bool Equals(Ty? other) => other is not null && Hash == other.Hash && TypeEquality.Holds(this, other);

    public override bool Equals(object? obj) => Equals(obj as Ty);

    public override int GetHashCode() => Hash;

    /// <summary>A rigid variable. Its level is the depth of the scope that binds it.</summary>
    internal sealed class Var : Ty
    {
        public Var(string name, Kind kind, int level)
            : base(kind, 0, []) => (Name, Level, Hash) = (name, level, RuntimeHelpers.GetHashCode(this));

        public string Name { get; }

        /// <summary>For a variable that a step of an induction binds, the row that the induction runs over.</summary>
        public Ty? InductionRow { get; init; }
    }

    internal sealed class Bound : Ty
    {
        public Bound(int index, Kind kind)
            : base(kind, index, []) => Loose = index + 1;

        public int Index => Loose - 1;

        public override bool SameHead(Ty other) => other is Bound bound && bound.Index == Index;
    }

    /// <summary>An unknown type. It may be solved only with variables of its own level or an outer one.</summary>
    internal sealed class Meta : Ty
    {
        public Meta(int id, Kind kind, int depth)
            : base(kind, id * 7919, []) => (Id, Depth, OpenSize) = (id, depth, 1);

        public int Id { get; }

        public int Depth { get; set; }

        public Ty? Solution { get; set; }

        /// <summary>Whether the solution may yet be undone.</summary>
        public bool IsTentative { get; set; }
    }

    /// <summary>
    /// A declared constant: a base type, a newtype, a class, or a commutativity. Each is equal only to itself.
    /// </summary>
    internal class Con(string name, Kind kind) : Ty(kind, name.GetHashCode(StringComparison.Ordinal), [])
    {
        public string Name { get; } = name;

        /// <summary>Whether it is a host's type, which a translation assumes and does not declare.</summary>
        public bool IsPostulate { get; init; }

        /// <summary>Whether a coercion can be mapped over its argument.</summary>
        public bool IsCovariant { get; init; }
    }

    internal sealed class App(Ty function, Ty argument)
        : Ty(((Kind.Arrow)function.Kind.Resolved).Codomain, 1, [function, argument])
    {
        public Ty Function => Parts[0];

        public Ty Argument => Parts[1];

        public override Ty With(Ty[] parts) => parts[0].Apply(parts[1]);
    }

    internal sealed class Arrow(Ty[] parts) : Ty(Kind.Star, 2, parts)
    {
        public Arrow(Ty domain, Ty codomain)
            : this([domain, codomain])
        {
        }

        public Ty Domain => Parts[0];

        public Ty Codomain => Parts[1];

        public override Ty With(Ty[] parts) => new Arrow(parts);
    }

    /// <summary>A literal label. Its span lets a diagnostic point at the spelling that is wrong.</summary>
    internal sealed class Label(string text, string key, SourceSpan span)
        : Ty(Kind.Label, key.GetHashCode(StringComparison.Ordinal), [])
    {
        public string Text { get; } = text;

        public string Key { get; } = key;

        public SourceSpan Span { get; } = span;

        public RowKeys Keys => field ??= new RowKeys(Key);

        public override bool SameHead(Ty other) => other is Label label && label.Key == Key;
    }

    /// <summary>The singleton type of a label.</summary>
    internal sealed class Lab(Ty of) : Ty(Kind.Star, 3, [of])
    {
        public Ty Of => Parts[0];

        public override Ty With(Ty[] parts) => new Lab(parts[0]);
    }

    /// <summary>
    /// A literal row. Only a row of one field may have a label that is not literal, and holds it as a part.
    /// </summary>
    internal sealed class Row : Ty
    {
        private readonly RowLabels? _labels;

        public Row(Ty label, Ty type)
            : this([type, label])
        {
        }

        private Row(Ty[] parts)
            : base(RowKind(parts[0].Kind), 4, parts)
        {
        }

        private Row(Kind element, RowLabels labels, Ty[] types)
            : base(RowKind(element), labels.Hash, types) => _labels = labels;

        public int Count => _labels is null ? 1 : Parts.Length;

        /// <summary>The keys, or null while the label is not known to be literal.</summary>
        public RowKeys? Keys => _labels?.Keys ?? (LabelAt(0) as Label)?.Keys;

        public IEnumerable<Ty> Types => Parts.Take(Count);

        public IEnumerable<Ty> Labels => Enumerable.Range(0, Count).Select(LabelAt);

        /// <summary>Rows that this one is known to be, or to become, under a function.</summary>
        public LiftMemo Lifts => field ??= new LiftMemo();

        public static Row Of(Kind element, Label[] labels, Ty[] types) =>
            labels.Length == 1 ? new Row(labels[0], types[0]) : new Row(element, new RowLabels(labels), types);

        public static Row Empty(Kind element) => Of(element, [], []);

        public Ty LabelAt(int index) => _labels is null ? Parts[1].Head() : _labels[index];

        public Ty TypeAt(int index) => Parts[index];

        /// <summary>The same labels over other types.</summary>
        public Row WithTypes(Kind element, Ty[] types) =>
            _labels is null ? new Row(Parts[1], types[0]) : new Row(element, _labels, types);

        /// <summary>The fields at the given places.</summary>
        public Row Select(IReadOnlyList<int> places) => places is [var only]
            ? new Row(LabelAt(only), TypeAt(only))
            : Of(Kind.Element, [.. places.Select(i => (Label)LabelAt(i))], [.. places.Select(TypeAt)]);

        /// <summary>
        /// The places of the fields in the order of their keys. Fields with one key keep their order.
        /// </summary>
        public int[] SortedPlaces() => Keys is { } keys
            ? [.. Enumerable.Range(0, Count).OrderBy(i => keys[i], StringComparer.Ordinal)]
            : [0];

        public Row Sorted() =>
            SortedPlaces() is var places && IndexMaps.IsIncreasing([.. places]) ? this : Select(places);

        /// <summary>Whether two rows have the same labels in the same order, or each has one field.</summary>
        public bool SameLabels(Row other) =>
            other.Count == Count && (_labels is null || _labels.Keys.SameAs(other._labels!.Keys));

        public override Ty With(Ty[] parts) =>
            _labels is null ? new Row(parts) : WithTypes(Kind.Element, parts);

        public override bool SameHead(Ty other) =>
            other is Row row && SameLabels(row) && (_labels is null || Kind.AreEqual(Kind, row.Kind));

        private static Kind RowKind(Kind element) => element == Kind.Star ? Kind.StarRow : new Kind.Row(element);
    }

    /// <summary>A record or a variant.</summary>
    internal sealed class Data(Shape shape, Ty[] parts)
        : Ty(shape == Shape.Labeled ? parts[1].Kind.Element : Kind.Star, 5 + (int)shape, parts)
    {
        public Data(Shape shape, Ty order, Ty fields)
            : this(shape, [order, fields])
        {
        }

        public Shape Shape { get; } = shape;

        public Ty Order => Parts[0];

        public Ty Fields => Parts[1];

        public override Ty With(Ty[] parts) =>
            Shape == Shape.Labeled ? Singletons.Of(parts[0], parts[1]) : new Data(Shape, parts);

        public override bool SameHead(Ty other) => other is Data data && data.Shape == Shape;
    }

    internal abstract class Binder(Kind kind, int seed, string name, Kind domain, Ty body)
        : Ty(kind, seed, [body], binds: true)
    {
        public string Name { get; } = name;

        /// <summary>The kind of the bound variable.</summary>
        public Kind Domain { get; } = domain;

        public Ty Body => Parts[0];

        public override bool SameHead(Ty other) =>
            GetType() == other.GetType() && Kind.AreEqual(Domain, ((Binder)other).Domain);
    }

    internal sealed class Lam(string name, Kind domain, Ty body)
        : Binder(new Kind.Arrow(domain, body.Kind), 7, name, domain, body)
    {
        public bool IsIdentity => Body is Bound { Index: 0 };

        public static Lam Identity(Kind kind) => new("a", kind, new Bound(0, kind));

        /// <summary>Whether it is a type in its own right, kept η-short. The function of a lift stays a λ.</summary>
        public bool Contracts { get; init; }

        public override Ty With(Ty[] parts) =>
            Contracts ? Normal.Lambda(Name, Domain, parts[0]) : new Lam(Name, Domain, parts[0]);
    }

    internal sealed class Forall(string name, Kind domain, Ty body) : Binder(Kind.Star, 8, name, domain, body)
    {
        public override Ty With(Ty[] parts) => new Forall(Name, Domain, parts[0]);
    }

    internal sealed class Qualified(Ty constraint, Ty body) : Ty(Kind.Star, 9, [constraint, body])
    {
        public Ty Constraint => Parts[0];

        public Ty Body => Parts[1];

        public override Ty With(Ty[] parts) => new Qualified(parts[0], parts[1]);
    }

    /// <summary>
    /// A function over a row that is not literal, nor itself lifted. Made by <see cref="Normal.Lift"/>.
    /// </summary>
    internal sealed class Lift(Lam function, Ty fields) : Ty(new Kind.Row(function.Body.Kind), 10, [function, fields])
    {
        public Lam Function => (Lam)Parts[0];

        public Ty Fields => Parts[1];

        public override Ty With(Ty[] parts) => Normal.Lift((Lam)parts[0], parts[1]);
    }

    internal sealed class Contain(Ty[] parts) : Ty(Kind.Constraint, 11, parts)
    {
        public Contain(Ty order, Ty part, Ty whole)
            : this([order, part, whole])
        {
        }

        public Ty Order => Parts[0];

        public Ty Part => Parts[1];

        public Ty Whole => Parts[2];

        public override Ty With(Ty[] parts) => new Contain(parts);
    }

    internal sealed class Concat(Ty order, Ty left, Ty right, Ty whole)
        : Ty(Kind.Constraint, 12, [order, left, right, whole])
    {
        public Ty Order => Parts[0];

        public Ty Left => Parts[1];

        public Ty Right => Parts[2];

        public Ty Whole => Parts[3];

        public Ty[] Rows => Parts[1..];

        public Ty Operand(RowSide side) => side == RowSide.Left ? Left : Right;

        public override Ty With(Ty[] parts) => new Concat(parts[0], parts[1], parts[2], parts[3]);
    }

    /// <summary>A predicate over a row that is not lifted. Made by <see cref="Normal.All"/>.</summary>
    internal sealed class All(Lam predicate, Ty fields) : Ty(Kind.Constraint, 13, [predicate, fields])
    {
        public Lam Predicate => (Lam)Parts[0];

        public Ty Fields => Parts[1];

        public override Ty With(Ty[] parts) => Normal.All((Lam)parts[0], parts[1]);
    }

    internal sealed class Split(Lam function, Ty matched, Ty rest, Ty whole)
        : Ty(Kind.Constraint, 14, [function, matched, rest, whole])
    {
        public Lam Function => (Lam)Parts[0];

        public Ty Matched => Parts[1];

        public Ty Rest => Parts[2];

        public Ty Whole => Parts[3];

        /// <summary>The combination that a split implies, and whose evidence it shares.</summary>
        public Concat Combination => new(Orders.C, Normal.Lift(Function, Matched.Head()), Rest, Whole);

        public override Ty With(Ty[] parts) => new Split((Lam)parts[0], parts[1], parts[2], parts[3]);
    }

    internal sealed class Ind(Ty fields) : Ty(Kind.Constraint, 15, [fields])
    {
        public Ty Fields => Parts[0];

        public override Ty With(Ty[] parts) => new Ind(parts[0]);
    }
}
