namespace Rows.Syntax;

/// <summary>An Ix program: declarations, each of which may use the ones before it.</summary>
public sealed record IxProgram(ImmutableArray<IxDecl> Declarations) : Node<IxProgram>
{
    /// <inheritdoc/>
    public bool Equals(IxProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new IxProgram(v.Each(Declarations, v.Inline));

    internal override Doc ToDoc(PrintOptions options) =>
        Doc.Lines(Declarations.Select(new IxPrinter(options).Declaration));
}
