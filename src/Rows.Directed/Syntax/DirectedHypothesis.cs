using Rows.Syntax;

namespace Rows.Directed;

/// <summary><c>h : M</c></summary>
public sealed record DirectedHypothesis(string Name, DirectedType Type) : Node<DirectedHypothesis>
{
    /// <inheritdoc/>
    public bool Equals(DirectedHypothesis? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new DirectedHypothesis(Type: v.Child(Type), Name: v.Bind(Namespace.Term, Name));

    internal override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);
}
