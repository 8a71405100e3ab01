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

    /// <summary>
    /// The same type, with tails in the place of the constraints that tails can express under every row theory:
    /// <c>forall r a. &lt;x : a&gt; &lt;= r =&gt; Pi r -&gt; a</c> becomes
    /// <c>forall r a. Pi &lt;x : a | r&gt; -&gt; a</c>. A variable that a tail replaces is no longer bound.
    /// </summary>
    public RhoScheme WithTails() => WithTails(allowsSwap: false);

    /// <summary>The same type with tails, for a row theory that may be known to allow swap.</summary>
    /// <param name="allowsSwap">Whether <c>r + &lt;x : a&gt; ~ s</c> may be read with its operands exchanged.</param>
    public RhoScheme WithTails(bool allowsSwap) => TailForm.Of(this, allowsSwap);

    /// <inheritdoc/>
    public bool Equals(RhoScheme? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new RhoScheme(v.Each(Binders, v.Inline), v.Children(Context), v.Child(Body));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
