namespace Rows.Reversible;

/// <summary>An expression: a term, applied to any number of terms.</summary>
public abstract record ReversibleExpr : Node<ReversibleExpr>
{
    private ReversibleExpr()
    {
    }

    /// <summary>Lets a term stand wherever an expression is wanted.</summary>
    public static implicit operator ReversibleExpr(ReversibleTerm term)
    {
        Guard.IsNotNull(term);
        return new Plain(term) { Span = term.Span };
    }

    /// <summary>Replaces a free variable, without capture.</summary>
    public ReversibleExpr Substitute(string name, ReversibleTerm replacement) => Replace(name, replacement);

    /// <summary>Replaces a free type variable in the annotations, without capture.</summary>
    public ReversibleExpr Substitute(string name, ReversibleType replacement) => Replace(name, replacement);

    internal sealed override Doc ToDoc(PrintOptions options) => new ReversiblePrinter(options).Print(this);

    /// <summary><c>t</c></summary>
    public sealed record Plain(ReversibleTerm Term) : ReversibleExpr
    {
        /// <inheritdoc/>
        public bool Equals(Plain? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new Plain(v.Child(Term));
    }

    /// <summary><c>e @ t</c></summary>
    public sealed record App(ReversibleExpr Function, ReversibleTerm Argument) : ReversibleExpr
    {
        /// <inheritdoc/>
        public bool Equals(App? other) => Same(other);

        /// <inheritdoc/>
        public override int GetHashCode() => Hash();

        internal override Node Map(Visitor v) => new App(v.Child(Function), v.Child(Argument));
    }
}
