namespace Rows.Syntax;

/// <summary><c>a</c> or <c>(a : k)</c>. A null kind is inferred, and the name <c>_</c> binds nothing.</summary>
public sealed record RwTypeBinder(string Name, RwKind? Kind) : Node<RwTypeBinder>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <summary>A binder whose kind is inferred.</summary>
    public static implicit operator RwTypeBinder(string name) => new(name, null);

    /// <summary>A binder with its kind.</summary>
    public static implicit operator RwTypeBinder((string Name, RwKind Kind) binder) => new(binder.Name, binder.Kind);

    /// <inheritdoc/>
    public bool Equals(RwTypeBinder? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RwTypeBinder(Kind: v.Optional(Kind), Name: v.Bind(Namespace.Type, Name));

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
