namespace Rows.Syntax;

/// <summary>A declaration of an Fω⊗⊕ program. It sees only those before it.</summary>
public abstract record FwDecl : Node<FwDecl>
{
    private FwDecl()
    {
    }

    /// <summary>The name of the function that takes a newtype's content out.</summary>
    internal static string Unwrapper(string newtype) => "un" + newtype;

    internal override Doc Printable(PrintOptions options, Budget budget) =>
        new FwExpander(budget).ExpandAll(this).BoundedDoc(options, budget);

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Print(this);

    /// <summary><c>type Name = A</c></summary>
    public sealed record Alias(string Name, FwType Body) : FwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Alias? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Alias(Body: v.Child(Body), Name: v.Declare(Namespace.Type, Name));
    }

    /// <summary>
    /// <c>newtype T (a : K)... = A</c>: a nominal type, which may be recursive, with <c>T</c> and <c>unT</c>.
    /// </summary>
    public sealed record Newtype(string Name, ImmutableArray<FwTypeBinder> Parameters, FwType Body) : FwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Newtype? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v)
        {
            var name = v.Declare(Namespace.Type, Name);
            var scope = v.Child(new ParameterScope(Parameters, Body));
            v.Declare(Namespace.Term, Name);
            v.Declare(Namespace.Term, Unwrapper(Name));
            return new Newtype(name, scope.Parameters, scope.Body);
        }
    }

    /// <summary><c>def name : A = E</c>. It is not recursive, and hides an earlier one of its name.</summary>
    public sealed record Def(string Name, FwType Type, FwTerm Body) : FwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Def(Type: v.Child(Type), Body: v.Child(Body), Name: v.Declare(Namespace.Term, Name));
    }

    /// <summary>Stands in for a declaration with a syntax error, so that uses of its names raise no more.</summary>
    internal sealed record Broken(string Name, bool IsType, bool IsTerm) : FwDecl
    {
        public bool Equals(Broken? other) => Same(other);

        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Data(Name), v.Data(IsType), v.Data(IsTerm));
    }

    // A newtype's name outlives its declaration and its parameters do not, so they are bound in a node of their own.
    private sealed record ParameterScope(ImmutableArray<FwTypeBinder> Parameters, FwType Body) : Node
    {
        public bool Equals(ParameterScope? other) => Same(other);

        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new ParameterScope(v.Each(Parameters, v.Inline), v.Child(Body));

        internal override Doc ToDoc(PrintOptions options) => Body.ToDoc(options);
    }
}
