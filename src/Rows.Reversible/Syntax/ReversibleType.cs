namespace Rows.Reversible;

/// <summary>A type of the reversible language.</summary>
public abstract record ReversibleType : Node<ReversibleType>
{
    private ReversibleType()
    {
    }

    internal sealed override Namespace Namespace => Namespace.Type;

    /// <summary>Replaces a free type variable, without capture.</summary>
    public ReversibleType Substitute(string name, ReversibleType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new ReversiblePrinter(options).Print(this);

    /// <summary><c>X</c>: a type variable, or a declared type.</summary>
    public sealed record Var(string Name) : ReversibleType
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Type, Name));
    }

    /// <summary><c>I</c>, the type of <c>unit</c>.</summary>
    public sealed record Unit : ReversibleType
    {
        internal override Node Map(Visitor v) => new Unit();
    }

    /// <summary><c>A + B</c></summary>
    public sealed record Sum(ReversibleType Left, ReversibleType Right) : ReversibleType
    {
        /// <inheritdoc/>
        public bool Equals(Sum? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sum(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>A * B</c></summary>
    public sealed record Product(ReversibleType Left, ReversibleType Right) : ReversibleType
    {
        /// <inheritdoc/>
        public bool Equals(Product? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Product(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>A -&gt; B</c></summary>
    public sealed record Arrow(ReversibleType Domain, ReversibleType Codomain) : ReversibleType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary><c>rec X. T</c></summary>
    public sealed record Rec(string Name, ReversibleType Body) : ReversibleType
    {
        /// <inheritdoc/>
        public bool Equals(Rec? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Rec(v.Bind(Namespace.Type, Name), v.Child(Body));
    }
}
