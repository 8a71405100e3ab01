namespace Rows.Syntax;

/// <summary><c>name = M</c> or <c>(l) = M</c>, one field of a record or variant.</summary>
public sealed record RhoField(RhoTerm Label, RhoTerm Value) : Node<RhoField>
{
    /// <inheritdoc/>
    public bool Equals(RhoField? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoField(v.Child(Label), v.Child(Value));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
