using Rows.Syntax;

namespace Rows.Directed;

/// <summary>A type: a profunctor of its variables.</summary>
public abstract record DirectedType : Node<DirectedType>
{
    private DirectedType()
    {
    }

    internal sealed override Namespace Namespace => Namespace.Type;

    /// <summary>Puts an object at every free occurrence of a category variable, whatever its variance.</summary>
    public DirectedType Substitute(string name, DirectedObject replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);

    /// <summary><c>P(a, ...)</c></summary>
    public sealed record Atom(string Name, ImmutableArray<DirectedObject> Arguments) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(Atom? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Atom(v.Data(Name), v.Children(Arguments));
    }

    /// <summary><c>hom(a, b)</c></summary>
    public sealed record Hom(DirectedObject Source, DirectedObject Target) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(Hom? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Hom(v.Child(Source), v.Child(Target));
    }

    /// <summary><c>M * N</c></summary>
    public sealed record Tensor(DirectedType Left, DirectedType Right) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(Tensor? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Tensor(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>M -o N</c></summary>
    public sealed record Arrow(DirectedType Domain, DirectedType Codomain) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }

    /// <summary><c>end x : A. M</c></summary>
    public sealed record End(string Name, string Category, DirectedType Body) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(End? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new End(v.Bind(Namespace.Type, Name), v.Data(Category), v.Child(Body));
    }

    /// <summary><c>coend x : A. M</c></summary>
    public sealed record Coend(string Name, string Category, DirectedType Body) : DirectedType
    {
        /// <inheritdoc/>
        public bool Equals(Coend? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Coend(v.Bind(Namespace.Type, Name), v.Data(Category), v.Child(Body));
    }
}
