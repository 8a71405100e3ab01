using Rows.Syntax;

namespace Rows.Directed;

/// <summary>A declaration. Categories, functors, types and definitions each have names of their own.</summary>
public abstract record DirectedDecl : Node<DirectedDecl>
{
    private DirectedDecl(string name) => Name = name;

    /// <summary>The name that is declared.</summary>
    public string Name { get; init; }

    internal abstract string Keyword { get; }

    internal sealed override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);

    /// <summary><c>category A</c></summary>
    public sealed record Category(string Name) : DirectedDecl(Name)
    {
        internal override string Keyword => "category";

        /// <inheritdoc/>
        public bool Equals(Category? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Category(v.Data(Name));
    }

    /// <summary><c>functor F(+A, ...) : B</c></summary>
    public sealed record Functor(string Name, ImmutableArray<DirectedParameter> Parameters, string Result)
        : DirectedDecl(Name)
    {
        internal override string Keyword => "functor";

        /// <inheritdoc/>
        public bool Equals(Functor? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Functor(v.Data(Name), v.Children(Parameters), v.Data(Result));
    }

    /// <summary><c>type P(+A, ...)</c></summary>
    public sealed record Family(string Name, ImmutableArray<DirectedParameter> Parameters) : DirectedDecl(Name)
    {
        internal override string Keyword => "type";

        /// <inheritdoc/>
        public bool Equals(Family? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Family(v.Data(Name), v.Children(Parameters));
    }

    /// <summary><c>def name (x : A) : h : M, ... |- N = d</c></summary>
    public sealed record Def(string Name, DirectedSequent Sequent, DirectedTerm Body) : DirectedDecl(Name)
    {
        internal override string Keyword => "def";

        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Def(v.Data(Name), v.Inline(Sequent), v.Child(Body));
    }

    /// <summary>Stands for a declaration that was refused, so that its uses are not reported too.</summary>
    internal sealed record Broken(string Name, string Kind) : DirectedDecl(Name)
    {
        internal override string Keyword => Kind;

        public bool Equals(Broken? other) => Same(other);

        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Data(Name), v.Data(Kind));
    }
}
