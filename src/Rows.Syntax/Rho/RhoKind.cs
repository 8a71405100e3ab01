namespace Rows.Syntax;

/// <summary>A kind of λρ⇒.</summary>
public abstract record RhoKind : Node<RhoKind>
{
    private RhoKind()
    {
    }

    internal sealed override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);

    /// <summary><c>*</c>, the kind of the types of values.</summary>
    public sealed record Star : RhoKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Label</c></summary>
    public sealed record Label : RhoKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Comm</c>, the kind of <c>N</c> and <c>C</c>.</summary>
    public sealed record Comm : RhoKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Constraint</c></summary>
    public sealed record Constraint : RhoKind
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>Row k</c></summary>
    public sealed record Row(RhoKind Element) : RhoKind
    {
        /// <inheritdoc/>
        public bool Equals(Row? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Row(v.Child(Element));
    }

    /// <summary><c>k -&gt; k</c></summary>
    public sealed record Arrow(RhoKind Domain, RhoKind Codomain) : RhoKind
    {
        /// <inheritdoc/>
        public bool Equals(Arrow? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Arrow(v.Child(Domain), v.Child(Codomain));
    }
}
