using System.Numerics;

namespace Rows.Syntax;

/// <summary>A term of the index calculus Ix. Types and sorts are terms too.</summary>
public abstract record IxTerm : Node<IxTerm>
{
    private IxTerm()
    {
    }

    /// <summary>Replaces the free occurrences of a variable, renaming binders that would capture.</summary>
    public IxTerm Substitute(string name, IxTerm replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new IxPrinter(options).Term(this);

    private static T NotNegative<T>(T number)
        where T : INumberBase<T> => T.IsNegative(number)
        ? ThrowHelper.ThrowArgumentException<T>("tree", "A node of this tree holds a negative number.")
        : number;

    /// <summary><c>x</c></summary>
    public sealed record Var(string Name) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Var? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Var(v.Use(Namespace.Term, Name));
    }

    /// <summary><c>*</c> at level 0, <c>U</c> at level 1, <c>U1</c> at level 2, and so on.</summary>
    public sealed record Sort(int Level) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Sort? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sort(v.Data(NotNegative(Level)));
    }

    /// <summary><c>(M : T)</c></summary>
    public sealed record Annotated(IxTerm Term, IxTerm Type) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Annotated? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Annotated(v.Child(Term), v.Child(Type));
    }

    /// <summary><c>let x : T = M in N</c>. The type may be left out.</summary>
    public sealed record Let(string Name, IxTerm? Type, IxTerm Value, IxTerm Body) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Let? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Let(
            Type: v.Optional(Type), Value: v.Child(Value), Name: v.Bind(Namespace.Term, Name), Body: v.Child(Body));
    }

    /// <summary><c>(x : A) -&gt; B</c>, or <c>A -&gt; B</c> if the name is <c>_</c>.</summary>
    public sealed record Pi(string Name, IxTerm Domain, IxTerm Body) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Pi? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pi(
            Domain: v.Child(Domain), Name: v.Bind(Namespace.Term, Name), Body: v.Child(Body));
    }

    /// <summary><c>\(x : A). M</c>, or <c>\x. M</c> with no domain.</summary>
    public sealed record Lam(string Name, IxTerm? Domain, IxTerm Body) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Lam? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Lam(
            Domain: v.Optional(Domain), Name: v.Bind(Namespace.Term, Name), Body: v.Child(Body));
    }

    /// <summary><c>M N</c></summary>
    public sealed record App(IxTerm Function, IxTerm Argument) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }

    /// <summary><c>(x : A) ** B</c>, or <c>A ** B</c> if the name is <c>_</c>.</summary>
    public sealed record Sigma(string Name, IxTerm Domain, IxTerm Body) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Sigma? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sigma(
            Domain: v.Child(Domain), Name: v.Bind(Namespace.Term, Name), Body: v.Child(Body));
    }

    /// <summary><c>(M, N)</c></summary>
    public sealed record Pair(IxTerm First, IxTerm Second) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Pair? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Pair(v.Child(First), v.Child(Second));
    }

    /// <summary><c>M.1</c></summary>
    public sealed record Fst(IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Fst? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Fst(v.Child(Subject));
    }

    /// <summary><c>M.2</c></summary>
    public sealed record Snd(IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Snd? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Snd(v.Child(Subject));
    }

    /// <summary><c>Nat</c></summary>
    public sealed record Nat : IxTerm
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>3</c>. <c>Zero</c> is the numeral 0.</summary>
    public sealed record Numeral(long Value) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Numeral? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Numeral(v.Data(NotNegative(Value)));
    }

    /// <summary><c>Suc M</c></summary>
    public sealed record Suc(IxTerm Predecessor) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Suc? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Suc(v.Child(Predecessor));
    }

    /// <summary><c>elimNat P z s n</c>: induction on a number.</summary>
    public sealed record ElimNat(IxTerm Motive, IxTerm OnZero, IxTerm OnSuc, IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(ElimNat? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new ElimNat(v.Child(Motive), v.Child(OnZero), v.Child(OnSuc), v.Child(Subject));
    }

    /// <summary><c>Ix n</c>: the indices below <c>n</c>.</summary>
    public sealed record Ix(IxTerm Bound) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Ix? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Ix(v.Child(Bound));
    }

    /// <summary><c>#3</c>: that many <c>FSuc</c> around <c>FZero</c>, which is the index 0.</summary>
    public sealed record Index(long Value) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Index? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Index(v.Data(NotNegative(Value)));
    }

    /// <summary><c>FSuc M</c></summary>
    public sealed record FSuc(IxTerm Predecessor) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(FSuc? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new FSuc(v.Child(Predecessor));
    }

    /// <summary><c>elimIx P z s i</c>: cases on an index in <c>Ix (Suc n)</c>.</summary>
    public sealed record ElimIx(IxTerm Motive, IxTerm OnZero, IxTerm OnSuc, IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(ElimIx? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new ElimIx(v.Child(Motive), v.Child(OnZero), v.Child(OnSuc), v.Child(Subject));
    }

    /// <summary><c>elimEmpty T i</c>: anything follows from an index in <c>Ix 0</c>.</summary>
    public sealed record ElimEmpty(IxTerm Type, IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(ElimEmpty? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new ElimEmpty(v.Child(Type), v.Child(Subject));
    }

    /// <summary><c>Top</c></summary>
    public sealed record Top : IxTerm
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>tt</c></summary>
    public sealed record Tt : IxTerm
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>A + B</c></summary>
    public sealed record Sum(IxTerm Left, IxTerm Right) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Sum? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Sum(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>left M</c></summary>
    public sealed record Inl(IxTerm Value) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inl? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inl(v.Child(Value));
    }

    /// <summary><c>right M</c></summary>
    public sealed record Inr(IxTerm Value) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Inr? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Inr(v.Child(Value));
    }

    /// <summary><c>elimSum P l r e</c>: cases on a sum.</summary>
    public sealed record ElimSum(IxTerm Motive, IxTerm OnLeft, IxTerm OnRight, IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(ElimSum? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) =>
            new ElimSum(v.Child(Motive), v.Child(OnLeft), v.Child(OnRight), v.Child(Subject));
    }

    /// <summary><c>M == N</c></summary>
    public sealed record Eq(IxTerm Left, IxTerm Right) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(Eq? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Eq(v.Child(Left), v.Child(Right));
    }

    /// <summary><c>refl</c></summary>
    public sealed record Refl : IxTerm
    {
        internal override Node Map(Visitor v) => this;
    }

    /// <summary><c>elimEq P d e</c>: the J rule.</summary>
    public sealed record ElimEq(IxTerm Motive, IxTerm OnRefl, IxTerm Subject) : IxTerm
    {
        /// <inheritdoc/>
        public bool Equals(ElimEq? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new ElimEq(v.Child(Motive), v.Child(OnRefl), v.Child(Subject));
    }
}
