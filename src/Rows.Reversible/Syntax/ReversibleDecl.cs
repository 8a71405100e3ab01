namespace Rows.Reversible;

/// <summary>A declaration of the reversible language.</summary>
public abstract record ReversibleDecl : Node<ReversibleDecl>
{
    private ReversibleDecl()
    {
    }

    internal sealed override Doc ToDoc(PrintOptions options) => new ReversiblePrinter(options).Print(this);

    /// <summary><c>type X = T</c></summary>
    public sealed record Alias(string Name, ReversibleType Body) : ReversibleDecl
    {
        /// <inheritdoc/>
        public bool Equals(Alias? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Alias(v.Data(Name), v.Child(Body));
    }

    /// <summary><c>term x : T = t</c>, where the type may be left out.</summary>
    public sealed record Term(string Name, ReversibleType? Type, ReversibleTerm Body) : ReversibleDecl
    {
        /// <inheritdoc/>
        public bool Equals(Term? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Term(v.Data(Name), v.Optional(Type), v.Child(Body));
    }

    /// <summary><c>expr x : T = e</c>, where the type may be left out.</summary>
    public sealed record Expr(string Name, ReversibleType? Type, ReversibleExpr Body) : ReversibleDecl
    {
        /// <inheritdoc/>
        public bool Equals(Expr? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Expr(v.Data(Name), v.Optional(Type), v.Child(Body));
    }

    /// <summary>Stands for a declaration that did not parse, so that the uses of its name are not reported.</summary>
    internal sealed record Broken(string Keyword, string Name) : ReversibleDecl
    {
        /// <inheritdoc/>
        public bool Equals(Broken? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Data(Keyword), v.Data(Name));
    }
}
