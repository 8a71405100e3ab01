using Rows.Syntax;

namespace Rows.Directed;

/// <summary>A place of a functor or a type: <c>+A</c> or <c>-A</c>.</summary>
public sealed record DirectedParameter(Variance Variance, string Category) : Node<DirectedParameter>
{
    /// <inheritdoc/>
    public bool Equals(DirectedParameter? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new DirectedParameter(v.Choice(Variance), v.Data(Category));

    internal override Doc ToDoc(PrintOptions options) => DirectedPrinter.Print(this);
}
