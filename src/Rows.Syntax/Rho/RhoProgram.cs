namespace Rows.Syntax;

/// <summary>A program of λρ⇒. Each declaration sees only those before it.</summary>
public sealed record RhoProgram(ImmutableArray<RhoDecl> Declarations) : Node<RhoProgram>
{
    /// <inheritdoc/>
    public bool Equals(RhoProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v)
    {
        return new RhoProgram(v.Each(Declarations, Visit));

        RhoDecl Visit(RhoDecl declaration)
        {
            var visited = v.Child(declaration);

            // Asking for the summary refuses a malformed declaration before its names are read.
            _ = declaration.Summary;
            foreach (var name in declaration.TermNames)
            {
                v.Bind(Namespace.Term, name);
            }

            return visited;
        }
    }

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
