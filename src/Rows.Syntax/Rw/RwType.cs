namespace Rows.Syntax;

/// <summary>A type of Rω, of any kind: labels, rows and predicates are types too.</summary>
public abstract record RwType : Node<RwType>
{
    private RwType()
    {
    }

    internal sealed override Namespace Namespace => Namespace.Type;

    /// <summary>Puts a type in the place of a free type variable, renaming binders that would capture.</summary>
    public RwType Substitute(string name, RwType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);

    /// <summary><c>a</c>, a type variable.</summary>
    public sealed record Var(string Name) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>A</c>, an alias or a postulated type.</summary>
    public sealed record Con(string Name) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Con? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Con(v.Data(Name));
    }

    /// <summary><c>f a</c>. Where one side is a row, the application may be lifted over its fields.</summary>
    public sealed record App(RwType Function, RwType Argument) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>a -&gt; b</c></summary>
    public sealed record Arrow(RwType Domain, RwType Codomain) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary><c>(-&gt;)</c>, of kind <c>* -&gt; * -&gt; *</c>.</summary>
    public sealed record ArrowCon : RwType
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>_</c>, a type to infer.</summary>
    public sealed record Hole : RwType
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>#name</c>, a label.</summary>
    public sealed record Label(string Name) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Label? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Label(v.Data(Name));
    }

    /// <summary><c>Lab l</c>, the singleton type of a label.</summary>
    public sealed record Lab(RwType Of) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Lab? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lab(v.Child(Of));
    }

    /// <summary><c>l |&gt; t</c>, a labelled type.</summary>
    public sealed record Labeled(RwType Key, RwType Type) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Labeled? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Labeled(v.Child(Key), v.Child(Type));
    }

    /// <summary><c>&lt;a : A, b : B&gt;</c></summary>
    public sealed record Row(ImmutableArray<RwFieldType> Entries) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Row? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Row(v.Children(Entries));
    }

    /// <summary><c>Pi r</c>, a record.</summary>
    public sealed record Pi(RwType Fields) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Pi? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pi(v.Child(Fields));
    }

    /// <summary><c>Sigma r</c>, a variant.</summary>
    public sealed record Sigma(RwType Fields) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Sigma? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sigma(v.Child(Fields));
    }

    /// <summary><c>\a. t</c></summary>
    public sealed record Lam(RwTypeBinder Binder, RwType Body) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>forall a. t</c></summary>
    public sealed record Forall(RwTypeBinder Binder, RwType Body) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Forall? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Forall(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>p =&gt; t</c>. The text <c>(p, q) =&gt; t</c> is two of these.</summary>
    public sealed record Qualified(RwType Predicate, RwType Body) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Qualified? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Qualified(v.Child(Predicate), v.Child(Body));
    }

    /// <summary><c>r &lt;=[d] s</c>, containment.</summary>
    public sealed record Contain(RwDirection Direction, RwType Part, RwType Whole) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Contain? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Contain(v.Choice(Direction), v.Child(Part), v.Child(Whole));
    }

    /// <summary><c>r + s ~ t</c>, combination.</summary>
    public sealed record Concat(RwType Left, RwType Right, RwType Whole) : RwType
    {
        /// <inheritdoc/>
        public bool Equals(Concat? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Concat(v.Child(Left), v.Child(Right), v.Child(Whole));
    }
}
