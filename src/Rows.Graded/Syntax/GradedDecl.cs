namespace Rows.Graded;

/// <summary>A top-level declaration. Later ones may use its name any number of times.</summary>
public abstract record GradedDecl : Node<GradedDecl>
{
    private GradedDecl(string name) => Name = name;

    /// <summary>The name that is declared.</summary>
    public string Name { get; init; }

    internal override Doc ToDoc(PrintOptions options) => new GradedPrinter(options).Declaration(this);

    /// <summary><c>def name : A = e</c>, where the type may be left out.</summary>
    public sealed record Def(string Name, GradedType? Type, GradedTerm Body) : GradedDecl(Name)
    {
        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Def(Type: v.Optional(Type), Body: v.Child(Body), Name: v.Declare(Namespace.Term, Name));
    }

    /// <summary><c>postulate name : A</c></summary>
    public sealed record Postulate(string Name, GradedType Type) : GradedDecl(Name)
    {
        /// <inheritdoc/>
        public bool Equals(Postulate? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Postulate(Type: v.Child(Type), Name: v.Declare(Namespace.Term, Name));
    }

    /// <summary>Stands for a declaration that did not parse. It has the type, if that much did.</summary>
    internal sealed record Broken(string Name, GradedType? Type) : GradedDecl(Name)
    {
        public bool Equals(Broken? other) => Same(other);

        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Broken(Type: v.Optional(Type), Name: v.Declare(Namespace.Term, Name));
    }
}
