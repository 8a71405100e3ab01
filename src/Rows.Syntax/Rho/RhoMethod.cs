namespace Rows.Syntax;

/// <summary><c>name = M</c>, one method of an instance.</summary>
public sealed record RhoMethod(string Name, RhoTerm Body) : Node<RhoMethod>
{
    /// <inheritdoc/>
    public bool Equals(RhoMethod? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoMethod(v.Data(Name), v.Child(Body));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
