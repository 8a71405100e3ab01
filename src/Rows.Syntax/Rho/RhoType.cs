namespace Rows.Syntax;

/// <summary>A type of λρ⇒, of any kind: labels, rows and constraints are types too.</summary>
public abstract record RhoType : Node<RhoType>
{
    private RhoType()
    {
    }

    internal sealed override Namespace Namespace => Namespace.Type;

    /// <summary>Puts a type in the place of a free type variable, renaming binders that would capture.</summary>
    public RhoType Substitute(string name, RhoType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);

    /// <summary><c>a</c>, a type variable.</summary>
    public sealed record Var(string Name) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>Int</c>, a declared type, alias or class.</summary>
    public sealed record Con(string Name) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Con? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Con(v.Data(Name));
    }

    /// <summary><c>f a</c></summary>
    public sealed record App(RhoType Function, RhoType Argument) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>a -&gt; b</c></summary>
    public sealed record Arrow(RhoType Domain, RhoType Codomain) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary><c>_</c>, a type to infer.</summary>
    public sealed record Hole : RhoType
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>#name</c>, a label.</summary>
    public sealed record Label(string Name) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Label? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Label(v.Data(Name));
    }

    /// <summary><c>Lab l</c>, the singleton type of a label.</summary>
    public sealed record Lab(RhoType Of) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Lab? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lab(v.Child(Of));
    }

    /// <summary><c>N</c> or <c>C</c>.</summary>
    public sealed record Comm(Commutativity Value) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Comm? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Comm(v.Choice(Value));
    }

    /// <summary><c>&lt;a : Int, (l) : t&gt;</c></summary>
    public sealed record Row(ImmutableArray<RhoFieldType> Entries) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Row? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Row(v.Children(Entries));
    }

    /// <summary>
    /// <c>&lt;a : Int, (l) : t | r&gt;</c>, a row with a tail. It has at least one entry, and stands for a fresh row
    /// <c>s</c> with the constraint <c>&lt;a : Int, (l) : t&gt; + r ~ s</c>.
    /// </summary>
    public sealed record Extension(ImmutableArray<RhoFieldType> Entries, RhoType Tail) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Extension? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => Entries is { IsDefault: false, IsEmpty: true }
            ? ThrowHelper.ThrowArgumentException<Node>("tree", "A row with a tail needs at least one entry.")
            : new Extension(v.Children(Entries), v.Child(Tail));
    }

    /// <summary><c>Pi[c] r</c>, a record.</summary>
    public sealed record Pi(RhoType Order, RhoType Fields) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Pi? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pi(v.Child(Order), v.Child(Fields));
    }

    /// <summary><c>Sigma[c] r</c>, a variant.</summary>
    public sealed record Sigma(RhoType Order, RhoType Fields) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Sigma? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sigma(v.Child(Order), v.Child(Fields));
    }

    /// <summary><c>(\a. t)</c>, which may stand only where a form takes a type function.</summary>
    public sealed record Lam(RhoTypeBinder Binder, RhoType Body) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>Lift f r</c>, the row with a function applied to each field.</summary>
    public sealed record Lift(RhoType Function, RhoType Fields) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Lift? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lift(v.Child(Function), v.Child(Fields));
    }

    /// <summary><c>r &lt;=[c] s</c>, containment.</summary>
    public sealed record Contain(RhoType Order, RhoType Part, RhoType Whole) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Contain? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Contain(v.Child(Order), v.Child(Part), v.Child(Whole));
    }

    /// <summary><c>r +[c] s ~ t</c>, combination.</summary>
    public sealed record Concat(RhoType Order, RhoType Left, RhoType Right, RhoType Whole) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Concat? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Concat(v.Child(Order), v.Child(Left), v.Child(Right), v.Child(Whole));
    }

    /// <summary><c>All p r</c>: every field satisfies the predicate.</summary>
    public sealed record All(RhoType Predicate, RhoType Fields) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(All? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new All(v.Child(Predicate), v.Child(Fields));
    }

    /// <summary><c>Split f r s t</c>: <c>t</c> is <c>Lift f r</c> and <c>s</c> together.</summary>
    public sealed record Split(RhoType Function, RhoType Matched, RhoType Rest, RhoType Whole) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Split? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Split(v.Child(Function), v.Child(Matched), v.Child(Rest), v.Child(Whole));
    }

    /// <summary><c>Ind r</c>: the row can be folded over.</summary>
    public sealed record Ind(RhoType Fields) : RhoType
    {
        /// <inheritdoc/>
        public bool Equals(Ind? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Ind(v.Child(Fields));
    }
}
