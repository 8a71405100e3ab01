namespace Rows.Syntax;

/// <summary>A program of Rω. Each declaration sees only those before it.</summary>
public sealed record RwProgram(ImmutableArray<RwDecl> Declarations) : Node<RwProgram>
{
    /// <summary>The line that names the program's row theory. With none, the checker's own theory is used.</summary>
    public TheoryLine? Theory { get; init; }

    /// <inheritdoc/>
    public bool Equals(RwProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RwProgram(ProgramScope.Visit(v, Declarations, declaration => declaration.TermNames))
        {
            Theory = v.Optional(Theory),
        };

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
