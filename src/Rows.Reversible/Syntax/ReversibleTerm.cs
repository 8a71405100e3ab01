namespace Rows.Reversible;

/// <summary>A term of the reversible language. The same forms serve as patterns.</summary>
/// <remarks>
/// Substitution, free variables and α-equivalence see no declarations: to them, a <see cref="Case"/> binds every name
/// that is free in its left side, and that side is read as a term.
/// </remarks>
public abstract record ReversibleTerm : Node<ReversibleTerm>
{
    private ReversibleTerm()
    {
    }

    /// <summary>Replaces a free variable, without capture.</summary>
    public ReversibleTerm Substitute(string name, ReversibleTerm replacement) => Replace(name, replacement);

    /// <summary>Replaces a free type variable in the annotations, without capture.</summary>
    public ReversibleTerm Substitute(string name, ReversibleType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new ReversiblePrinter(options).Print(this);

    /// <summary><c>x</c>: a variable, or a declared name.</summary>
    public sealed record Var(string Name) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>unit</c></summary>
    public sealed record Unit : ReversibleTerm
    {
        internal override Node Map(Visitor v) => new Unit();
    }

    /// <summary><c>inl t</c></summary>
    public sealed record Inl(ReversibleTerm Value) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inl? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inl(v.Child(Value));
    }

    /// <summary><c>inr t</c></summary>
    public sealed record Inr(ReversibleTerm Value) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inr? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inr(v.Child(Value));
    }

    /// <summary><c>t, u</c></summary>
    public sealed record Pair(ReversibleTerm First, ReversibleTerm Second) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Pair? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pair(v.Child(First), v.Child(Second));
    }

    /// <summary><c>p =&gt; t</c></summary>
    public sealed record Case(ReversibleTerm Pattern, ReversibleTerm Body) : ReversibleTerm
    {
        private Binders? _binders;

        /// <inheritdoc/>
        public bool Equals(Case? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        // The pattern is a term like any other, so its names are bound first and then visited as occurrences.
        internal override Node Map(Visitor v)
        {
            if (v.MindsScope && Pattern is not null)
            {
                var binders = _binders is { } known && ReferenceEquals(known.Pattern, Pattern) ? known : new(Pattern);
                _binders = binders;
                binders.Names.ForEach(name => v.Bind(Namespace.Term, name));
            }

            return new Case(v.Child(Pattern!), v.Child(Body));
        }

        /// <summary>The names of a pattern. It keeps the pattern too, as <c>with</c> copies this cache.</summary>
        private sealed class Binders(ReversibleTerm pattern)
        {
            public ReversibleTerm Pattern { get; } = pattern;

            public List<string> Names { get; } =
                FreeNames.InOrder(pattern).FindAll(name => pattern.Free.Contains(new Variable(Namespace.Term, name)));
        }
    }

    /// <summary><c>fold[T] t</c></summary>
    public sealed record Fold(ReversibleType Type, ReversibleTerm Body) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Fold? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Fold(v.Child(Type), v.Child(Body));
    }

    /// <summary><c>trace[U] f</c>: a loop whose state has the type <c>U</c>.</summary>
    public sealed record Trace(ReversibleType State, ReversibleTerm Body) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Trace? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Trace(v.Child(State), v.Child(Body));
    }

    /// <summary><c>t | u</c>: the values of both.</summary>
    public sealed record Choice(ReversibleTerm Left, ReversibleTerm Right) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Choice? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Choice(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>f ; g</c>, which runs <c>f</c> first.</summary>
    public sealed record Compose(ReversibleTerm First, ReversibleTerm Second) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Compose? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Compose(v.Child(First), v.Child(Second));
    }

    /// <summary><c>~f</c>: <c>f</c> run backwards.</summary>
    public sealed record Dagger(ReversibleTerm Body) : ReversibleTerm
    {
        /// <inheritdoc/>
        public bool Equals(Dagger? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Dagger(v.Child(Body));
    }

    /// <summary><c>empty</c>, which has no value.</summary>
    public sealed record Empty : ReversibleTerm
    {
        internal override Node Map(Visitor v) => new Empty();
    }

    /// <summary><c>id</c></summary>
    public sealed record Id : ReversibleTerm
    {
        internal override Node Map(Visitor v) => new Id();
    }
}
