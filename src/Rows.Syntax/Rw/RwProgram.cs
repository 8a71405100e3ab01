namespace Rows.Syntax;

/// <summary>A program of Rω. Each declaration sees only those before it.</summary>
public sealed record RwProgram(ImmutableArray<RwDecl> Declarations) : Node<RwProgram>
{
    /// <inheritdoc/>
    public bool Equals(RwProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RwProgram(ProgramScope.Visit(v, Declarations, declaration => declaration.TermNames));

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
