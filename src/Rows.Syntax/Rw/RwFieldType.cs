namespace Rows.Syntax;

/// <summary><c>name : t</c> or <c>(l) : t</c>, one field of a row.</summary>
public sealed record RwFieldType(RwType Label, RwType Type) : Node<RwFieldType>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <inheritdoc/>
    public bool Equals(RwFieldType? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RwFieldType(v.Child(Label), v.Child(Type));

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
