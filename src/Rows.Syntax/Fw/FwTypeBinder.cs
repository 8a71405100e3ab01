namespace Rows.Syntax;

/// <summary><c>(a : K)</c>, a parameter of a newtype.</summary>
public sealed record FwTypeBinder(string Name, FwKind Kind) : Node<FwTypeBinder>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <summary>A binder with its kind.</summary>
    public static implicit operator FwTypeBinder((string Name, FwKind Kind) binder) => new(binder.Name, binder.Kind);

    /// <inheritdoc/>
    public bool Equals(FwTypeBinder? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new FwTypeBinder(v.Bind(Namespace.Type, Name), v.Child(Kind));

    internal override Doc ToDoc(PrintOptions options) => new FwPrinter(options).Binder(Name, Kind);
}
