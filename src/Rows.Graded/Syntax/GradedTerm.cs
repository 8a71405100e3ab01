namespace Rows.Graded;

/// <summary>A term. Data is made and taken apart by constants, which are variables such as <c>pair</c>.</summary>
public abstract record GradedTerm : Node<GradedTerm>
{
    private GradedTerm()
    {
    }

    /// <summary>Replaces the free occurrences of a variable, without capture.</summary>
    public GradedTerm Substitute(string name, GradedTerm replacement) => Replace(name, replacement);

    /// <summary>Replaces the free occurrences of a type variable, without capture.</summary>
    public GradedTerm Substitute(string name, GradedType replacement) => Replace(name, replacement);

    internal override Doc ToDoc(PrintOptions options) => new GradedPrinter(options).Term(this);

    /// <summary><c>x</c></summary>
    public sealed record Var(string Name) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>\x. e</c></summary>
    public sealed record Lam(string Name, GradedTerm Body) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Bind(Namespace.Term, Name), v.Child(Body));
    }

    /// <summary><c>\@a. e</c></summary>
    public sealed record TypeLam(string Name, GradedTerm Body) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeLam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeLam(v.Bind(Namespace.Type, Name), v.Child(Body));
    }

    /// <summary><c>f e</c></summary>
    public sealed record App(GradedTerm Function, GradedTerm Argument) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>f @A</c></summary>
    public sealed record TypeApp(GradedTerm Function, GradedType Argument) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeApp? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeApp(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>(e : A)</c>.</summary>
    public sealed record Annotated(GradedTerm Term, GradedType Type) : GradedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Annotated? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Annotated(v.Child(Term), v.Child(Type));
    }
}
