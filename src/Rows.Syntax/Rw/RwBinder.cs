namespace Rows.Syntax;

/// <summary><c>x</c> or <c>(x : t)</c>. The name <c>_</c> binds nothing.</summary>
public sealed record RwBinder(string Name, RwType? Type) : Node<RwBinder>
{
    /// <summary>A binder whose type is inferred.</summary>
    public static implicit operator RwBinder(string name) => new(name, null);

    /// <summary>A binder with its type.</summary>
    public static implicit operator RwBinder((string Name, RwType Type) binder) => new(binder.Name, binder.Type);

    /// <inheritdoc/>
    public bool Equals(RwBinder? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RwBinder(Type: v.Optional(Type), Name: v.Bind(Namespace.Term, Name));

    internal override Doc ToDoc(PrintOptions options) => new RwPrinter(options).Print(this);
}
