namespace Rows.Syntax;

/// <summary><c>name : scheme</c>, one method of a class.</summary>
public sealed record RhoMethodType(string Name, RhoScheme Scheme) : Node<RhoMethodType>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <inheritdoc/>
    public bool Equals(RhoMethodType? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoMethodType(v.Data(Name), v.Child(Scheme));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
