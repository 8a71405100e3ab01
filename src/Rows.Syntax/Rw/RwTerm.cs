namespace Rows.Syntax;

/// <summary>A term of Rω.</summary>
public abstract record RwTerm : Node<RwTerm>
{
    private RwTerm()
    {
    }

    /// <summary>Puts a term in the place of a free term variable, renaming binders that would capture.</summary>
    public RwTerm Substitute(string name, RwTerm replacement) => Replace(name, replacement);

    /// <summary>Puts a type in the place of a free type variable, renaming binders that would capture.</summary>
    public RwTerm Substitute(string name, RwType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);

    /// <summary><c>x</c></summary>
    public sealed record Var(string Name) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>#name</c>, the one value of a label's singleton type.</summary>
    public sealed record Label(string Name) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Label? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Label(v.Data(Name));
    }

    /// <summary><c>(M : t)</c>. The type's leading quantifiers also bind in the term.</summary>
    public sealed record Annotated(RwTerm Term, RwType Type) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Annotated? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Annotated(Type: RwSignature.Inline(v, Type), Term: v.Child(Term));
    }

    /// <summary><c>\x. M</c></summary>
    public sealed record Lam(RwBinder Binder, RwTerm Body) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>\@a. M</c> or <c>\@(a : k). M</c>, which is Λ.</summary>
    public sealed record TypeLam(RwTypeBinder Binder, RwTerm Body) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeLam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeLam(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>M N</c></summary>
    public sealed record App(RwTerm Function, RwTerm Argument) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>M @t</c></summary>
    public sealed record TypeApp(RwTerm Function, RwType Argument) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeApp? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeApp(v.Child(Function), v.Child(Argument));
    }

    /// <summary>
    /// <c>let x : t = M in N</c>. It is not recursive. The type's leading quantifiers also bind in <c>M</c>.
    /// </summary>
    public sealed record Let(string Name, RwType? Type, RwTerm Value, RwTerm Body) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Let? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Let(
            Type: RwSignature.InlineOptional(v, Type),
            Value: v.Child(Value),
            Name: v.Close().Bind(Namespace.Term, Name),
            Body: v.Child(Body));
    }

    /// <summary><c>l |&gt; M</c>, a labelled value.</summary>
    public sealed record Labeled(RwTerm Key, RwTerm Value) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Labeled? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Labeled(v.Child(Key), v.Child(Value));
    }

    /// <summary><c>unlabel M l</c></summary>
    public sealed record Unlabel(RwTerm Operand, RwTerm Key) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Unlabel? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Unlabel(v.Child(Operand), v.Child(Key));
    }

    /// <summary><c>prj[d] M</c></summary>
    public sealed record Prj(RwDirection Direction, RwTerm Operand) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Prj? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Prj(v.Choice(Direction), v.Child(Operand));
    }

    /// <summary><c>inj[d] M</c></summary>
    public sealed record Inj(RwDirection Direction, RwTerm Operand) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inj? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inj(v.Choice(Direction), v.Child(Operand));
    }

    /// <summary><c>M ++ N</c></summary>
    public sealed record Concat(RwTerm Left, RwTerm Right) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Concat? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Concat(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>M \/ N</c></summary>
    public sealed record Branch(RwTerm Left, RwTerm Right) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Branch? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Branch(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>M.a</c> or <c>M.(l)</c>, which means <c>unlabel (prj M) l</c>.</summary>
    public sealed record Select(RwTerm Operand, RwTerm Key) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Select? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Select(v.Child(Operand), v.Child(Key));
    }

    /// <summary><c>{a = M, b = N}</c></summary>
    public sealed record Record(ImmutableArray<RwField> Fields) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Record? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Record(v.Children(Fields));
    }

    /// <summary><c>syn f r step</c>, which makes a record a field at a time.</summary>
    public sealed record Syn(RwType Function, RwType Row, RwTerm Step) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Syn? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Syn(v.Child(Function), v.Child(Row), v.Child(Step));
    }

    /// <summary><c>ana f r step</c>, which handles any case of a variant.</summary>
    public sealed record Ana(RwType Function, RwType Row, RwTerm Step) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Ana? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Ana(v.Child(Function), v.Child(Row), v.Child(Step));
    }

    /// <summary><c>fold step combine base M</c>, a fold over the fields of a record.</summary>
    public sealed record Fold(RwTerm Step, RwTerm Combine, RwTerm Base, RwTerm Operand) : RwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Fold? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Fold(v.Child(Step), v.Child(Combine), v.Child(Base), v.Child(Operand));
    }
}
