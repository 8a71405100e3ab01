using System.Diagnostics.CodeAnalysis;

namespace Rows.Syntax;

/// <summary><c>forall a b. (p, q) =&gt; t</c>. The binders and the context may be empty.</summary>
public sealed record RhoScheme(ImmutableArray<RhoTypeBinder> Binders, ImmutableArray<RhoType> Context, RhoType Body)
    : Node<RhoScheme>
{
    internal override Namespace Namespace => Namespace.Type;

    /// <summary>The scheme with no binder and no context.</summary>
    [return: NotNullIfNotNull(nameof(type))]
    public static implicit operator RhoScheme?(RhoType? type) =>
        type is null ? null : new([], [], type) { Span = type.Span };

    /// <summary>Puts a type in the place of a free type variable, renaming binders that would capture.</summary>
    public RhoScheme Substitute(string name, RhoType replacement) => Replace(name, replacement);

    /// <inheritdoc/>
    public bool Equals(RhoScheme? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RhoScheme(v.Each(Binders, v.Inline), v.Children(Context), v.Child(Body));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
