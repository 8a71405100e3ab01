namespace Rows.Syntax;

/// <summary>
/// <c>name x -&gt; M</c>, one arm of a <c>case</c>. With a null label it is the <c>else</c> arm, which comes last.
/// </summary>
public sealed record RhoArm(RhoTerm? Label, RhoBinder Binder, RhoTerm Body) : Node<RhoArm>
{
    /// <inheritdoc/>
    public bool Equals(RhoArm? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new RhoArm(v.Optional(Label), v.Inline(Binder), v.Child(Body));

    internal override Doc ToDoc(PrintOptions options) => new RhoPrinter(options).Print(this);
}
