namespace Rows.Syntax;

/// <summary><c>x</c> or <c>(x : t)</c>. The name <c>_</c> binds nothing.</summary>
public sealed record RhoBinder(string Name, RhoType? Type) : Node<RhoBinder>
{
    /// <summary>A binder whose type is inferred.</summary>
    public static implicit operator RhoBinder(string name) => new(name, null);

    /// <summary>A binder with its type.</summary>
    public static implicit operator RhoBinder((string Name, RhoType Type) binder) => new(binder.Name, binder.Type);

    /// <inheritdoc/>
    public bool Equals(RhoBinder? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoBinder(Type: v.Optional(Type), Name: v.Bind(Namespace.Term, Name));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
