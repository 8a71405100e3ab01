namespace Rows.Syntax;

/// <summary>A program of λρ⇒. Each declaration sees only those before it.</summary>
public sealed record RhoProgram(ImmutableArray<RhoDecl> Declarations) : Node<RhoProgram>
{
    /// <summary>The line that names the program's row theory. With none, the checker's own theory is used.</summary>
    public TheoryLine? Theory { get; init; }

    /// <inheritdoc/>
    public bool Equals(RhoProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RhoProgram(ProgramScope.Visit(v, Declarations, declaration => declaration.TermNames))
        {
            Theory = v.Optional(Theory),
        };

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
