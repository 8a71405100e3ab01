using Rows.Syntax;

namespace Rows.Directed;

/// <summary>The text of a proof. Its variables name hypotheses.</summary>
public abstract record DirectedTerm : Node<DirectedTerm>
{
    private DirectedTerm()
    {
    }

    /// <summary>Puts an object at every free occurrence of a category variable, whatever its variance.</summary>
    public DirectedTerm Substitute(string name, DirectedObject replacement) => Replace(name, replacement);

    /// <summary>
    /// Renames a free hypothesis. Only a name can stand for one, since a <c>let</c> takes only names apart.
    /// </summary>
    public DirectedTerm Substitute(string name, Var replacement)
    {
        Guard.IsNotNull(name);
        Guard.IsNotNull(replacement?.Name, nameof(replacement));
        return (DirectedTerm)Substitution.Rename(this, new Variable(Namespace.Term, name), replacement.Name);
    }

    internal sealed override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);

    /// <summary><c>h</c></summary>
    public sealed record Var(string Name) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>name(u, ...)</c>, where each argument is a hypothesis or a call.</summary>
    public sealed record Call(string Name, ImmutableArray<DirectedTerm> Arguments) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Call? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Call(v.Data(Name), v.Children(Arguments));
    }

    /// <summary><c>refl</c></summary>
    public sealed record Refl : DirectedTerm
    {
        internal override Node Map(Visitor v) => new Refl();
    }

    /// <summary><c>let refl = h in d</c></summary>
    public sealed record LetRefl(string Subject, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetRefl? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new LetRefl(v.Use(Namespace.Term, Subject), v.Child(Body));
    }

    /// <summary><c>(d, e)</c></summary>
    public sealed record Pair(DirectedTerm First, DirectedTerm Second) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Pair? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pair(v.Child(First), v.Child(Second));
    }

    /// <summary><c>let (l, r) = h in d</c></summary>
    public sealed record LetPair(string Subject, string Left, string Right, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetPair? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new LetPair(
            v.Use(Namespace.Term, Subject),
            v.Bind(Namespace.Term, Left),
            v.Bind(Namespace.Term, Right),
            v.Child(Body));
    }

    /// <summary><c>\h. d</c></summary>
    public sealed record Lam(string Name, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Bind(Namespace.Term, Name), v.Child(Body));
    }

    /// <summary><c>let r = h e in d</c></summary>
    public sealed record LetApp(string Subject, DirectedTerm Argument, string Name, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetApp? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new LetApp(v.Use(Namespace.Term, Subject), v.Child(Argument), v.Bind(Namespace.Term, Name), v.Child(Body));
    }

    /// <summary><c>\@x. d</c></summary>
    public sealed record Gen(string Wire, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Gen? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Gen(v.Bind(Namespace.Type, Wire), v.Child(Body));
    }

    /// <summary><c>let r = h @a in d</c></summary>
    public sealed record LetAt(string Subject, DirectedObject Witness, string Name, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetAt? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new LetAt(v.Use(Namespace.Term, Subject), v.Child(Witness), v.Bind(Namespace.Term, Name), v.Child(Body));
    }

    /// <summary><c>[a, d]</c></summary>
    public sealed record Pack(DirectedObject Witness, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(Pack? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pack(v.Child(Witness), v.Child(Body));
    }

    /// <summary><c>let [x, r] = h in d</c></summary>
    public sealed record LetPack(string Subject, string Wire, string Name, DirectedTerm Body) : DirectedTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetPack? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new LetPack(
            v.Use(Namespace.Term, Subject),
            v.Bind(Namespace.Type, Wire),
            v.Bind(Namespace.Term, Name),
            v.Child(Body));
    }
}
