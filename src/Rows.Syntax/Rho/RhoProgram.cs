namespace Rows.Syntax;

/// <summary>A program of λρ⇒. Each declaration sees only those before it.</summary>
public sealed record RhoProgram(ImmutableArray<RhoDecl> Declarations) : Node<RhoProgram>
{
    /// <inheritdoc/>
    public bool Equals(RhoProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RhoProgram(ProgramScope.Visit(v, Declarations, declaration => declaration.TermNames));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
