namespace Rows.Syntax;

/// <summary>A kind of Rω.</summary>
public abstract record RwKind : Node<RwKind>
{
    private RwKind()
    {
    }

    internal sealed override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);

    /// <summary><c>*</c>, the kind of the types of values.</summary>
    public sealed record Star : RwKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Label</c></summary>
    public sealed record Label : RwKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Constraint</c>, the kind of predicates.</summary>
    public sealed record Constraint : RwKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Row k</c></summary>
    public sealed record Row(RwKind Element) : RwKind
    {
        /// <inheritdoc/>
        public bool Equals(Row? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Row(v.Child(Element));
    }

    /// <summary><c>k -&gt; k</c></summary>
    public sealed record Arrow(RwKind Domain, RwKind Codomain) : RwKind
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }
}
