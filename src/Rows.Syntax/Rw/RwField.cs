namespace Rows.Syntax;

/// <summary><c>name = M</c> or <c>(l) = M</c>, one field of a record.</summary>
public sealed record RwField(RwTerm Label, RwTerm Value) : Node<RwField>
{
    /// <inheritdoc/>
    public bool Equals(RwField? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RwField(v.Child(Label), v.Child(Value));

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
