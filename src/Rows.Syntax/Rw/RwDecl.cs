namespace Rows.Syntax;

/// <summary>A declaration of Rω.</summary>
public abstract record RwDecl : Node<RwDecl>
{
    private RwDecl()
    {
    }

    /// <summary>The term variables that the declaration brings into scope for those after it.</summary>
    internal ImmutableArray<string> TermNames => this switch
    {
        Def definition => [definition.Name],
        Postulate postulate => [postulate.Name],
        Broken broken => broken.Names,
        _ => [],
    };

    internal sealed override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);

    /// <summary><c>type T a = t</c>, which names the function <c>\a. t</c>.</summary>
    public sealed record Alias(string Name, ImmutableArray<RwTypeBinder> Parameters, RwType Body) : RwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Alias? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Alias(v.Data(Name), v.Each(Parameters, v.Inline), v.Child(Body));
    }

    /// <summary><c>postulate T : k</c>, an opaque type.</summary>
    public sealed record TypePostulate(string Name, RwKind Kind) : RwDecl
    {
        /// <inheritdoc/>
        public bool Equals(TypePostulate? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypePostulate(v.Data(Name), v.Child(Kind));
    }

    /// <summary><c>postulate x : t</c>, an opaque value.</summary>
    public sealed record Postulate(string Name, RwType Type) : RwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Postulate? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Postulate(v.Data(Name), v.Child(Type));
    }

    /// <summary>
    /// <c>def x : t = M</c>. It is not recursive. The type's leading quantifiers also bind in <c>M</c>.
    /// </summary>
    public sealed record Def(string Name, RwType? Type, RwTerm Body) : RwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Def(v.Data(Name), RwSignature.InlineOptional(v, Type), v.Child(Body));
    }

    /// <summary>Stands for a declaration that did not parse, so that uses of its names draw no further error.</summary>
    internal sealed record Broken(ImmutableArray<string> Names) : RwDecl
    {
        /// <inheritdoc/>
        public bool Equals(Broken? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Each(Names, v.Data));
    }
}
