namespace Rows.Syntax;

/// <summary><c>name : t</c> or <c>(l) : t</c>, one field of a row.</summary>
public sealed record RhoFieldType(RhoType Label, RhoType Type) : Node<RhoFieldType>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <inheritdoc/>
    public bool Equals(RhoFieldType? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoFieldType(v.Child(Label), v.Child(Type));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
