namespace Rows.Syntax;

/// <summary>A declaration of Ix. Its name is in scope in the declarations after it.</summary>
public abstract record IxDecl : Node<IxDecl>
{
    private IxDecl()
    {
    }

    internal sealed override Doc ToDoc(PrintOptions options) => new IxPrinter(options).Declaration(this);

    /// <summary><c>def x : T = M</c></summary>
    public sealed record Def(string Name, IxTerm Type, IxTerm Body) : IxDecl
    {
        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Def(
            Type: v.Child(Type), Body: v.Child(Body), Name: v.Declare(Namespace.Term, Name));
    }

    /// <summary><c>postulate x : T</c></summary>
    public sealed record Postulate(string Name, IxTerm Type) : IxDecl
    {
        /// <inheritdoc/>
        public bool Equals(Postulate? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Postulate(
            Type: v.Child(Type), Name: v.Declare(Namespace.Term, Name));
    }

    /// <summary>Stands in for a declaration that did not parse, so that its uses earn no further errors.</summary>
    internal sealed record Broken(string Name) : IxDecl
    {
        public bool Equals(Broken? other) => Same(other);

        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Declare(Namespace.Term, Name));
    }
}
