namespace Rows.Syntax;

/// <summary>A declaration of λρ⇒.</summary>
public abstract record RhoDecl : Node<RhoDecl>
{
    private RhoDecl()
    {
    }

    /// <summary>The term variables that the declaration brings into scope for those after it.</summary>
    internal ImmutableArray<string> TermNames => this switch
    {
        Def definition => [definition.Name],
        Newtype newtype => Newtype.Conversions(newtype.Name),
        Class @class => [.. @class.Methods.Select(method => method.Name)],
        Broken broken => broken.Names,
        _ => [],
    };

    internal sealed override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);

    /// <summary><c>import Table</c></summary>
    public sealed record Import(string Module) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Import? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Import(v.Data(Module));
    }

    /// <summary><c>type T a = t</c>, an alias. It is not recursive.</summary>
    public sealed record Alias(string Name, ImmutableArray<RhoTypeBinder> Parameters, RhoType Body) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Alias? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Alias(v.Data(Name), v.Each(Parameters, v.Inline), v.Child(Body));
    }

    /// <summary>
    /// <c>newtype T a = t</c>, which declares the type <c>T</c> and the functions <c>T</c> and <c>unT</c>.
    /// </summary>
    public sealed record Newtype(string Name, ImmutableArray<RhoTypeBinder> Parameters, RhoType Body) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Newtype? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal static ImmutableArray<string> Conversions(string name) => [name, "un" + name];

        internal override Node Map(Visitor v) => new Newtype(v.Data(Name), v.Each(Parameters, v.Inline), v.Child(Body));
    }

    /// <summary><c>class Eq a =&gt; Ord a {compare : a -&gt; a -&gt; Int}</c></summary>
    public sealed record Class(
        ImmutableArray<RhoType> Context,
        string Name,
        RhoTypeBinder Parameter,
        ImmutableArray<RhoMethodType> Methods) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Class? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Class(
            Name: v.Data(Name),
            Parameter: v.Inline(Parameter),
            Context: v.Children(Context),
            Methods: v.Children(Methods));
    }

    /// <summary><c>instance Eq a =&gt; Eq (List a) {eq = M}</c>. The head binds its variables.</summary>
    public sealed record Instance(
        ImmutableArray<RhoType> Context, string ClassName, RhoType Head, ImmutableArray<RhoMethod> Methods) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Instance? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v)
        {
            foreach (var name in v.MindsScope && Head is not null ? FreeNames.InOrder(Head) : [])
            {
                v.Bind(Namespace.Type, name);
            }

            return new Instance(v.Children(Context), v.Data(ClassName), v.Child(Head!), v.Children(Methods));
        }
    }

    /// <summary><c>def x : scheme = M</c>. Only a definition with a signature sees its own name.</summary>
    public sealed record Def(string Name, RhoScheme? Scheme, RhoTerm Body) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Def? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Def(
            Name: Scheme is null ? v.Data(Name) : v.Declare(Namespace.Term, Name),
            Scheme: v.InlineOptional(Scheme),
            Body: v.Child(Body));
    }

    /// <summary>Stands for a declaration that did not parse, so that uses of its names draw no further error.</summary>
    internal sealed record Broken(ImmutableArray<string> Names) : RhoDecl
    {
        /// <inheritdoc/>
        public bool Equals(Broken? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Broken(v.Each(Names, v.Data));
    }
}
