namespace Rows.Syntax;

/// <summary>An Fω⊗⊕ program.</summary>
public sealed record FwProgram(ImmutableArray<FwDecl> Declarations) : Node<FwProgram>
{
    /// <inheritdoc/>
    public bool Equals(FwProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    /// <summary>
    /// The same program in plain Fω⊗⊕, with its compact evidence written out and its wide lists named.
    /// </summary>
    /// <exception cref="RowsException">The result would pass <see cref="Limits.OutputSize"/>.</exception>
    public FwProgram Expand(Limits? limits = null, CancellationToken cancellation = default) =>
        Result.Catch(() => FwExpander.Expand(this, new Budget(limits ?? Limits.Default, cancellation)), Span).Value;

    internal override Node Map(Visitor v) => new FwProgram(v.Each(Declarations, v.Inline));

    internal override Doc Printable(PrintOptions options, Budget budget) =>
        Doc.Lines(FwExpander.Declarations(this, budget).Select(plain => plain.BoundedDoc(options, budget)));

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Print(this);
}
