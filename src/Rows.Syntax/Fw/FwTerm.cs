namespace Rows.Syntax;

/// <summary>A term of Fω⊗⊕. Its last five forms are compact evidence, each short for a plain term.</summary>
public abstract record FwTerm : Node<FwTerm>
{
    private FwTerm()
    {
    }

    /// <summary>Replaces the free occurrences of a term variable, without capture.</summary>
    public FwTerm Substitute(string name, FwTerm replacement) => Replace(name, replacement);

    /// <summary>Replaces the free occurrences of a type variable, without capture.</summary>
    public FwTerm Substitute(string name, FwType replacement) => Replace(name, replacement);

    /// <summary>The same term in plain Fω⊗⊕, with its compact evidence written out.</summary>
    /// <exception cref="RowsException">The result would pass <see cref="Limits.OutputSize"/>.</exception>
    public FwTerm Expand(Limits? limits = null, CancellationToken cancellation = default) =>
        Result.Catch(
            () => new FwExpander(new Budget(limits ?? Limits.Default, cancellation)).ExpandAll(this), Span).Value;

    internal override Doc Printable(PrintOptions options, Budget budget) =>
        new FwExpander(budget).ExpandAll(this).BoundedDoc(options, budget);

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Print(this);

    /// <summary>A variable, a definition or a primitive.</summary>
    public sealed record Var(string Name) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary>A 64-bit integer.</summary>
    public sealed record Int(long Value) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Int? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Int(v.Data(Value));
    }

    /// <summary>A floating-point number.</summary>
    public sealed record Float(double Value) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Float? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Float(v.Data(Value));
    }

    /// <summary>A string.</summary>
    public sealed record Text(string Value) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Text? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Text(v.Data(Value));
    }

    /// <summary><c>true</c> or <c>false</c>.</summary>
    public sealed record Bool(bool Value) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Bool? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Bool(v.Data(Value));
    }

    /// <summary><c>\(x : A). E</c></summary>
    public sealed record Lam(string Name, FwType Type, FwTerm Body) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(v.Bind(Namespace.Term, Name), v.Child(Type), v.Child(Body));
    }

    /// <summary><c>\@(a : K). E</c></summary>
    public sealed record TypeLam(string Name, FwKind Kind, FwTerm Body) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeLam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new TypeLam(v.Bind(Namespace.Type, Name), v.Child(Kind), v.Child(Body));
    }

    /// <summary><c>E F</c></summary>
    public sealed record App(FwTerm Function, FwTerm Argument) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>E @A</c></summary>
    public sealed record TypeApp(FwTerm Function, FwType Argument) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(TypeApp? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new TypeApp(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>(E, ...)</c></summary>
    public sealed record Tuple(ImmutableArray<FwTerm> Items) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Tuple? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Tuple(v.Children(Items));
    }

    /// <summary><c>E.n</c>, counting from 0.</summary>
    public sealed record Project(FwTerm Operand, int Index) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Project? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Project(v.Child(Operand), v.Data(Index));
    }

    /// <summary><c>inj[n] A E</c>, where <c>A</c> is the list of the sum's cases.</summary>
    public sealed record Inject(int Index, FwType Cases, FwTerm Operand) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inject? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inject(v.Data(Index), v.Child(Cases), v.Child(Operand));
    }

    /// <summary><c>case @A E of {F, ...}</c>. The result type may be left out if there is a branch.</summary>
    public sealed record Case(FwType? Result, FwTerm Scrutinee, ImmutableArray<FwTerm> Branches) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Case? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Case(v.Optional(Result), v.Child(Scrutinee), v.Children(Branches));
    }

    /// <summary><c>let x = E in F</c></summary>
    public sealed record Let(string Name, FwTerm Value, FwTerm Body) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Let? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Let(Value: v.Child(Value), Name: v.Bind(Namespace.Term, Name), Body: v.Child(Body));
    }

    /// <summary><c>letrec x : A = E in F</c>, where <c>E</c> mentions <c>x</c> only under a <c>\</c>.</summary>
    public sealed record LetRec(string Name, FwType Type, FwTerm Value, FwTerm Body) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(LetRec? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new LetRec(v.Bind(Namespace.Term, Name), v.Child(Type), v.Child(Value), v.Child(Body));
    }

    /// <summary><c>if E then F else G</c></summary>
    public sealed record If(FwTerm Condition, FwTerm Then, FwTerm Else) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(If? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new If(v.Child(Condition), v.Child(Then), v.Child(Else));
    }

    /// <summary><c>[@A E, ...]</c>, a <c>List A</c>.</summary>
    public sealed record List(FwType Element, ImmutableArray<FwTerm> Items) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(List? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new List(v.Child(Element), v.Children(Items));
    }

    /// <summary>Evidence that the list <c>{Fields}</c> is contained in <c>Whole</c>.</summary>
    /// <param name="Kind">The kind of the fields.</param>
    /// <param name="Fields">The part.</param>
    /// <param name="Whole">A type that normalises to a literal list.</param>
    /// <param name="Indices">The place of each field in the whole.</param>
    public sealed record IndexMap(
        FwKind Kind, ImmutableArray<FwType> Fields, FwType Whole, ImmutableArray<int> Indices)
        : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(IndexMap? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new IndexMap(v.Child(Kind), v.Children(Fields), v.Child(Whole), v.Each(Indices, v.Data));
    }

    /// <summary>Evidence that the lists <c>{Left}</c> and <c>{Right}</c> combine to <c>Whole</c>.</summary>
    /// <param name="Kind">The kind of the fields.</param>
    /// <param name="Left">The first part.</param>
    /// <param name="Right">The second part.</param>
    /// <param name="Whole">A type that normalises to a literal list.</param>
    /// <param name="Indices">The place in the whole of each field, left then right. Each place is used once.</param>
    public sealed record Partition(
        FwKind Kind,
        ImmutableArray<FwType> Left,
        ImmutableArray<FwType> Right,
        FwType Whole,
        ImmutableArray<int> Indices)
        : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Partition? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Partition(v.Child(Kind), v.Children(Left), v.Children(Right), v.Child(Whole), v.Each(Indices, v.Data));
    }

    /// <summary>Evidence that <c>Part</c> is contained in <c>Whole</c>, by way of a list between them.</summary>
    /// <param name="Kind">The kind of the fields.</param>
    /// <param name="Part">The smallest list.</param>
    /// <param name="Whole">The largest list.</param>
    /// <param name="Inner">Evidence that the part is contained in the list between.</param>
    /// <param name="Outer">Evidence that the list between is contained in the whole.</param>
    public sealed record Compose(FwKind Kind, FwType Part, FwType Whole, FwTerm Inner, FwTerm Outer) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Compose? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Compose(v.Child(Kind), v.Child(Part), v.Child(Whole), v.Child(Inner), v.Child(Outer));
    }

    /// <summary>Evidence that <c>Map Function A</c> is contained in <c>Map Function B</c>.</summary>
    /// <param name="From">The kind of the fields of <c>A</c> and <c>B</c>.</param>
    /// <param name="To">The kind that the function makes of them.</param>
    /// <param name="Function">The type function.</param>
    /// <param name="Evidence">Evidence that <c>A</c> is contained in <c>B</c>.</param>
    public sealed record Lift(FwKind From, FwKind To, FwType Function, FwTerm Evidence) : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lift? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Lift(v.Child(From), v.Child(To), v.Child(Function), v.Child(Evidence));
    }

    /// <summary>
    /// Evidence for induction over the list <c>{Fields}</c>: it takes a step for each field, in order.
    /// </summary>
    /// <param name="Kind">The kind of the fields.</param>
    /// <param name="Fields">The list.</param>
    /// <param name="LabelType"><c>String</c> or <c>Prod {}</c>: the type of the label that a step is given.</param>
    /// <param name="Labels">For each field, a variable, a literal or <c>()</c>.</param>
    public sealed record Fold(
        FwKind Kind, ImmutableArray<FwType> Fields, FwType LabelType, ImmutableArray<FwTerm> Labels)
        : FwTerm
    {
        /// <inheritdoc/>
        public bool Equals(Fold? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new Fold(v.Child(Kind), v.Children(Fields), v.Child(LabelType), v.Children(Labels));
    }
}
