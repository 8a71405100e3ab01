using Rows.Syntax;

namespace Rows.Target;

/// <summary>A definition or a postulate of Ix that has been checked.</summary>
public sealed class IxDefinition : CheckedDefinition<IxTerm>
{
    internal IxDefinition(string name, IxTerm type, IxTerm? body, SourceSpan span)
        : base(name, span) => (Type, Body) = (type, body);

    /// <summary>Its type, as written.</summary>
    public override IxTerm Type { get; }

    /// <summary>Its body as written, or null for a postulate.</summary>
    public IxTerm? Body { get; }

    internal override string WrittenName => IxPrinter.Name(Name);
}
