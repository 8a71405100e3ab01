namespace Rows.Reversible;

/// <summary>A program of the reversible language. Each declaration sees only those before it.</summary>
public sealed record ReversibleProgram(ImmutableArray<ReversibleDecl> Declarations) : Node<ReversibleProgram>
{
    /// <inheritdoc/>
    public bool Equals(ReversibleProgram? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new ReversibleProgram(v.Each(Declarations, next => Declare(v, next)));

    internal override Doc ToDoc(PrintOptions options) => new ReversiblePrinter(options).Print(this);

    private static ReversibleDecl Declare(Visitor v, ReversibleDecl declaration)
    {
        var visited = v.Child(declaration);
        _ = declaration switch
        {
            ReversibleDecl.Alias alias => v.Bind(Namespace.Type, alias.Name),
            ReversibleDecl.Term term => v.Bind(Namespace.Term, term.Name),
            ReversibleDecl.Expr expr => v.Bind(Namespace.Term, expr.Name),
            _ => null,
        };
        return visited;
    }
}
