using Rows.Syntax;

namespace Rows.Directed;

/// <summary>Declarations, each of which may use those before it.</summary>
public sealed record DirectedProgram(ImmutableArray<DirectedDecl> Declarations) : Node<DirectedProgram>
{
    /// <inheritdoc/>
    public bool Equals(DirectedProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new DirectedProgram(v.Children(Declarations));

    internal override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);
}
