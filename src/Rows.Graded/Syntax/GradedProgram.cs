namespace Rows.Graded;

/// <summary>The declarations of a <c>.grd</c> file, each in scope in those after it.</summary>
public sealed record GradedProgram(ImmutableArray<GradedDecl> Declarations) : Node<GradedProgram>
{
    /// <inheritdoc/>
    public bool Equals(GradedProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new GradedProgram(v.Each(Declarations, v.Inline));

    internal override Doc ToDoc(PrintOptions options) =>
        Doc.Lines(Declarations.Select(new GradedPrinter(options).Declaration));
}
