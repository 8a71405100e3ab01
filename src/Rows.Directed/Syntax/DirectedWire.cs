using Rows.Syntax;

namespace Rows.Directed;

/// <summary>A category variable of a sequent, which has one end of each variance there.</summary>
public sealed record DirectedWire(string Name, string Category) : Node<DirectedWire>
{
    /// <inheritdoc/>
    public bool Equals(DirectedWire? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new DirectedWire(v.Bind(Namespace.Type, Name), v.Data(Category));

    internal override Doc ToDoc(PrintOptions options) => DirectedPrinter.Print(this);
}
