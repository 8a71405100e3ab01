namespace Rows.Syntax;

/// <summary>A term of λρ⇒.</summary>
public abstract record RhoTerm : Node<RhoTerm>
{
    private RhoTerm()
    {
    }

    /// <summary>An integer literal.</summary>
    public static implicit operator RhoTerm(long value) => new Int(value);

    /// <summary>An integer literal.</summary>
    public static implicit operator RhoTerm(int value) => new Int(value);

    /// <summary>A floating-point literal.</summary>
    public static implicit operator RhoTerm(double value) => new Float(value);

    /// <summary>A Boolean literal.</summary>
    public static implicit operator RhoTerm(bool value) => new Bool(value);

    /// <summary>A string literal.</summary>
    public static implicit operator RhoTerm(string value) => new Text(value);

    /// <summary>Puts a term in the place of a free term variable, renaming binders that would capture.</summary>
    public RhoTerm Substitute(string name, RhoTerm replacement) => Replace(name, replacement);

    /// <summary>Puts a type in the place of a free type variable, renaming binders that would capture.</summary>
    public RhoTerm Substitute(string name, RhoType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);

    /// <summary><c>x</c></summary>
    public sealed record Var(string Name) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>1</c></summary>
    public sealed record Int(long Value) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Int? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Int(v.Data(Value));
    }

    /// <summary><c>1.5</c></summary>
    public sealed record Float(double Value) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Float? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Float(v.Data(Value));
    }

    /// <summary><c>"text"</c></summary>
    public sealed record Text(string Value) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Text? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Text(v.Data(Value));
    }

    /// <summary><c>true</c> or <c>false</c>.</summary>
    public sealed record Bool(bool Value) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Bool? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Bool(v.Data(Value));
    }

    /// <summary><c>#name</c>, the one value of a label's singleton type.</summary>
    public sealed record Label(string Name) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Label? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Label(v.Data(Name));
    }

    /// <summary><c>(M : scheme)</c>. The scheme's variables are in scope in the term.</summary>
    public sealed record Annotated(RhoTerm Term, RhoScheme Scheme) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Annotated? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Annotated(Scheme: v.Inline(Scheme), Term: v.Child(Term));
    }

    /// <summary><c>\x. M</c></summary>
    public sealed record Lam(RhoBinder Binder, RhoTerm Body) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Inline(Binder), v.Child(Body));
    }

    /// <summary><c>\@a. M</c>, which names the next <c>forall</c> of the expected type.</summary>
    public sealed record TypeLam(string Name, RhoTerm Body) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeLam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeLam(v.Bind(Namespace.Type, Name), v.Child(Body));
    }

    /// <summary><c>M N</c></summary>
    public sealed record App(RhoTerm Function, RhoTerm Argument) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>M @t</c></summary>
    public sealed record TypeApp(RhoTerm Function, RhoType Argument) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeApp? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeApp(v.Child(Function), v.Child(Argument));
    }

    /// <summary>
    /// <c>let x : scheme = M in N</c>. It is not recursive. The scheme's variables are in scope in <c>M</c>.
    /// </summary>
    public sealed record Let(string Name, RhoScheme? Scheme, RhoTerm Value, RhoTerm Body) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Let? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Let(
            Scheme: v.InlineOptional(Scheme),
            Value: v.Child(Value),
            Name: v.Close().Bind(Namespace.Term, Name),
            Body: v.Child(Body));
    }

    /// <summary><c>if M then N else O</c></summary>
    public sealed record If(RhoTerm Condition, RhoTerm Then, RhoTerm Else) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(If? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new If(v.Child(Condition), v.Child(Then), v.Child(Else));
    }

    /// <summary><c>{a = M, (l) = N}</c></summary>
    public sealed record Record(ImmutableArray<RhoField> Fields) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Record? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Record(v.Children(Fields));
    }

    /// <summary><c>[a = M]</c>, a variant of one case.</summary>
    public sealed record Variant(RhoField Field) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Variant? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Variant(v.Child(Field));
    }

    /// <summary><c>prj M</c></summary>
    public sealed record Prj(RhoTerm Operand) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Prj? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Prj(v.Child(Operand));
    }

    /// <summary><c>inj M</c></summary>
    public sealed record Inj(RhoTerm Operand) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inj? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inj(v.Child(Operand));
    }

    /// <summary><c>unlabel M l</c></summary>
    public sealed record Unlabel(RhoTerm Operand, RhoTerm Key) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Unlabel? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Unlabel(v.Child(Operand), v.Child(Key));
    }

    /// <summary><c>M ++ N</c></summary>
    public sealed record Concat(RhoTerm Left, RhoTerm Right) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Concat? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Concat(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>M \/ N</c></summary>
    public sealed record Branch(RhoTerm Left, RhoTerm Right) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Branch? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Branch(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>ind f r step base</c>, a fold over a row.</summary>
    public sealed record Ind(RhoType Motive, RhoType Row, RhoTerm Step, RhoTerm Base) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Ind? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Ind(v.Child(Motive), v.Child(Row), v.Child(Step), v.Child(Base));
    }

    /// <summary><c>M.a</c> or <c>M.(l)</c>, which means <c>unlabel (prj M) l</c>.</summary>
    public sealed record Select(RhoTerm Operand, RhoTerm Key) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Select? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Select(v.Child(Operand), v.Child(Key));
    }

    /// <summary><c>#{a, b}</c>, which means <c>{a = {}, b = {}}</c>.</summary>
    public sealed record Labels(ImmutableArray<RhoTerm> Keys) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Labels? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Labels(v.Children(Keys));
    }

    /// <summary><c>case M of {a x -&gt; N, else y -&gt; O}</c></summary>
    public sealed record Case(RhoTerm Scrutinee, ImmutableArray<RhoArm> Arms) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Case? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Case(v.Child(Scrutinee), v.Children(Arms));
    }

    /// <summary><c>[M, N]</c></summary>
    public sealed record List(ImmutableArray<RhoTerm> Items) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(List? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new List(v.Children(Items));
    }

    /// <summary><c>M + N</c>, or another infix operator of the prelude.</summary>
    public sealed record Binary(RhoOperator Operator, RhoTerm Left, RhoTerm Right) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Binary? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Binary(v.Choice(Operator), v.Child(Left), v.Child(Right));
    }

    /// <summary><c>-M</c></summary>
    public sealed record Negate(RhoTerm Operand) : RhoTerm
    {
        /// <inheritdoc/>
        public bool Equals(Negate? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Negate(v.Child(Operand));
    }
}
