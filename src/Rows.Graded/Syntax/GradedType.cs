namespace Rows.Graded;

/// <summary>A type. Every arrow is linear; <see cref="Bang"/> says how else a value may be used.</summary>
public abstract record GradedType : Node<GradedType>
{
    private GradedType()
    {
    }

    internal override Namespace Namespace => Namespace.Type;

    /// <summary>Replaces the free occurrences of a type variable, without capture.</summary>
    public GradedType Substitute(string name, GradedType replacement) => Replace(name, replacement);

    internal override Doc ToDoc(PrintOptions options) => new GradedPrinter(options).Type(this);

    /// <summary><c>a</c></summary>
    public sealed record Var(string Name) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>Unit</c></summary>
    public sealed record Unit : GradedType
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Empty</c></summary>
    public sealed record Empty : GradedType
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>A -> B</c></summary>
    public sealed record Arrow(GradedType Domain, GradedType Codomain) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary><c>A + B</c></summary>
    public sealed record Sum(GradedType Left, GradedType Right) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Sum? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sum(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>A * B</c></summary>
    public sealed record Product(GradedType Left, GradedType Right) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Product? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Product(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>![g] A</c>: an <c>A</c> that may be used as the grade allows.</summary>
    public sealed record Bang(Grade Grade, GradedType Body) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Bang? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Bang(v.Child(Grade), v.Child(Body));
    }

    /// <summary>
    /// <c>forall {a : Type[g]}. A</c>, or <c>forall (a : Type[g]). A</c> if it is explicit. No bound means <c>1</c>.
    /// </summary>
    public sealed record Forall(string Name, Grade? Bound, GradedType Body, bool IsExplicit = false) : GradedType
    {
        /// <inheritdoc/>
        public bool Equals(Forall? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Forall(v.Bind(Namespace.Type, Name), v.Optional(Bound), v.Child(Body), v.Data(IsExplicit));
    }
}
