namespace Rows.Syntax;

/// <summary>A kind of Fω⊗⊕.</summary>
public abstract record FwKind : Node<FwKind>
{
    private FwKind()
    {
    }

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Print(this);

    /// <summary><c>*</c>, the kind of the types that have values.</summary>
    public sealed record Star : FwKind
    {
        internal override Node Map(Visitor v) => new Star();
    }

    /// <summary><c>[K]</c>, the kind of lists of types of kind <c>K</c>.</summary>
    public sealed record List(FwKind Element) : FwKind
    {
        /// <inheritdoc/>
        public bool Equals(List? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new List(v.Child(Element));
    }

    /// <summary><c>K -> K</c></summary>
    public sealed record Arrow(FwKind Domain, FwKind Codomain) : FwKind
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }
}
