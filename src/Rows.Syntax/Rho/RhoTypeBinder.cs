namespace Rows.Syntax;

/// <summary><c>a</c> or <c>(a : k)</c>. A null kind is inferred, and the name <c>_</c> binds nothing.</summary>
public sealed record RhoTypeBinder(string Name, RhoKind? Kind) : Node<RhoTypeBinder>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <summary>A binder whose kind is inferred.</summary>
    public static implicit operator RhoTypeBinder(string name) => new(name, null);

    /// <summary>A binder with its kind.</summary>
    public static implicit operator RhoTypeBinder((string Name, RhoKind Kind) binder) => new(binder.Name, binder.Kind);

    /// <inheritdoc/>
    public bool Equals(RhoTypeBinder? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RhoTypeBinder(Kind: v.Optional(Kind), Name: v.Bind(Namespace.Type, Name));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
