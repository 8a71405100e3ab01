namespace Rows.Reversible;

/// <summary>A checked <c>term</c> or <c>expr</c>.</summary>
public sealed class ReversibleDefinition : CheckedDefinition<ReversibleType>
{
    internal ReversibleDefinition(string name, ReversibleType type, SourceSpan span, Definition typed)
        : base(name, span) => (Type, Typed) = (type, typed);

    /// <summary>The annotation, or else the inferred type, in which a name that is not declared is any type.</summary>
    public override ReversibleType Type { get; }

    /// <summary>Whether it is an <c>expr</c>, whose values <c>rows run</c> prints.</summary>
    public bool IsExpression => Typed.IsExpression;

    internal Definition Typed { get; }
}
