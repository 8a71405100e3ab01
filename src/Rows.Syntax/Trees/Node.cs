namespace Rows.Syntax;

/// <summary>A node of a syntax tree, in any calculus. Equality is structural and ignores spans.</summary>
public abstract record Node
{
    private TreeSummary? _summary;
    private FreeNames? _free;

    private protected Node()
    {
    }

    /// <summary>Copies the span alone, so that a node changed by <c>with</c> keeps no stale cache.</summary>
    protected Node(Node original)
    {
        Guard.IsNotNull(original);
        Span = original.Span;
    }

    /// <summary>Where the node stands in a source file. A host may point it into a source of its own.</summary>
    public SourceSpan Span { get; init; }

    /// <summary>The hash, size and depth. Asking for them also checks that no part of the tree is null.</summary>
    internal TreeSummary Summary => _summary ?? Summarize(Visitor.Unscoped());

    internal FreeNames Free => _free ??= FreeNames.Of(this);

    /// <summary>The text of the tree, which parses back to an equal tree.</summary>
    /// <exception cref="RowsException">The text would pass <see cref="Limits.OutputSize"/>.</exception>
    public string Print(PrintOptions? options = null, CancellationToken cancellation = default) =>
        TryPrint(options ?? PrintOptions.Default, cancellation).Value;

    /// <summary>The text of the tree in ASCII, or a short remark if it is too large to print.</summary>
    public sealed override string ToString() => TryPrint(PrintOptions.Default, CancellationToken.None).OrRemark();

    /// <summary>Whether two trees have the same forms and names.</summary>
    public virtual bool Equals(Node? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal TreeSummary Summarize(Visitor visitor) => _summary ??= TreeSummary.Of(this, visitor);

    internal Result<string> TryPrint(PrintOptions options, CancellationToken cancellation) =>
        Result.Catch(() => Render(options, new Budget(options.Limits, cancellation)), Span);

    /// <summary>The text of the tree, under the limits of <paramref name="budget"/>.</summary>
    internal string Render(PrintOptions options, Budget budget) =>
        Layout.Render(Printable(options, budget), options.Width, budget);

    /// <summary>
    /// Passes every field through <paramref name="v"/>, in scope order, and builds a node of what comes back.
    /// Equality, hashing, free variables, substitution and rewriting all derive from this one description.
    /// </summary>
    internal abstract Node Map(Visitor v);

    /// <summary>What to print. A calculus with forms that have no text of their own expands them here.</summary>
    internal virtual Doc Printable(PrintOptions options, Budget budget) => BoundedDoc(options, budget);

    internal Doc BoundedDoc(PrintOptions options, Budget budget)
    {
        budget.CheckOutputSize(Summary.Size);
        return ToDoc(options);
    }

    internal abstract Doc ToDoc(PrintOptions options);

    // The members that C# synthesises recurse without a guard, so each sealed record forwards to these two.
    private protected bool Same(Node? other) => other is not null && TreeEquality.Equal(this, other);

    private protected int Hash() => Summary.Hash;
}

/// <summary>A tree of one sort of one calculus.</summary>
/// <typeparam name="TSort">The sort: the abstract record that its forms derive from.</typeparam>
public abstract record Node<TSort> : Node
    where TSort : Node<TSort>
{
    private protected Node()
    {
    }

    /// <summary>Which names this sort's variables are drawn from.</summary>
    internal virtual Namespace Namespace => Namespace.Term;

    /// <summary>The same tree, pointing at <paramref name="span"/>.</summary>
    public TSort At(SourceSpan span) => (TSort)(this with { Span = span });

    /// <summary>Whether two trees are equal up to the names of bound variables.</summary>
    public bool AlphaEquals(TSort other)
    {
        Guard.IsNotNull(other);
        return AlphaEquivalence.Holds(this, other);
    }

    /// <summary>The free variables: type variables if this is a type, and term variables otherwise.</summary>
    public ImmutableSortedSet<string> FreeVariables() => Free.In(Namespace);

    /// <summary>
    /// Replaces every subtree of this sort, children first, by what <paramref name="rule"/> makes of it.
    /// </summary>
    public TSort Rewrite(Func<TSort, TSort> rule) => Rewrite<TSort>(rule);

    /// <summary>
    /// Replaces every subtree of type <typeparamref name="TPart"/>, children first. Binders are not minded.
    /// </summary>
    public TSort Rewrite<TPart>(Func<TPart, TPart> rule)
        where TPart : Node<TPart>
    {
        Guard.IsNotNull(rule);
        return (TSort)new Rewriter<TPart>(rule).Rewrite(this);
    }

    /// <summary>What a sort's public <c>Substitute</c> methods call.</summary>
    private protected TSort Replace<TPart>(string name, TPart replacement)
        where TPart : Node<TPart>
    {
        Guard.IsNotNull(name);
        Guard.IsNotNull(replacement);
        return (TSort)Substitution.Apply(this, new Variable(replacement.Namespace, name), replacement);
    }
}
