namespace Rows.Syntax;

/// <summary>A type of Fω⊗⊕.</summary>
public abstract record FwType : Node<FwType>
{
    private FwType()
    {
    }

    internal override Namespace Namespace => Namespace.Type;

    /// <summary>Replaces the free occurrences of a type variable, without capture.</summary>
    public FwType Substitute(string name, FwType replacement) => Replace(name, replacement);

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Print(this);

    /// <summary>A type variable, a declared type or a base type.</summary>
    public sealed record Var(string Name) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>\(a : K). A</c></summary>
    public sealed record Lam(string Name, FwKind Kind, FwType Body) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Bind(Namespace.Type, Name), v.Child(Kind), v.Child(Body));
    }

    /// <summary><c>A B</c></summary>
    public sealed record App(FwType Function, FwType Argument) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>forall (a : K). A</c></summary>
    public sealed record Forall(string Name, FwKind Kind, FwType Body) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Forall? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Forall(v.Bind(Namespace.Type, Name), v.Child(Kind), v.Child(Body));
    }

    /// <summary><c>A -> B</c></summary>
    public sealed record Arrow(FwType Domain, FwType Codomain) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary>
    /// <c>{A, ...}</c>, or <c>({} : [K])</c> with the kind of its elements. A bare <c>{}</c> is a <c>[*]</c>.
    /// </summary>
    public sealed record List(ImmutableArray<FwType> Items, FwKind? Element = null) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(List? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new List(v.Children(Items), v.Optional(Element));
    }

    /// <summary><c>Map A B</c>: the function <c>A</c>, applied to each type in the list <c>B</c>.</summary>
    public sealed record Mapped(FwType Function, FwType Items) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Mapped? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Mapped(v.Child(Function), v.Child(Items));
    }

    /// <summary><c>Prod A</c>, the tuples over a list of types.</summary>
    public sealed record Prod(FwType Items) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Prod? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Prod(v.Child(Items));
    }

    /// <summary><c>Sum A</c>, the injections into a list of types.</summary>
    public sealed record Sum(FwType Items) : FwType
    {
        /// <inheritdoc/>
        public bool Equals(Sum? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sum(v.Child(Items));
    }
}
