using Rows.Syntax;

namespace Rows.Target;

/// <summary>A definition of Fω⊗⊕ that has been checked.</summary>
public sealed class FwDefinition : CheckedDefinition<FwType>
{
    internal FwDefinition(FwDecl.Def written)
        : base(written.Name, written.Span) => Written = written;

    /// <summary>Its type, as written.</summary>
    public override FwType Type => Written.Type;

    /// <summary>Its body.</summary>
    public FwTerm Body => Written.Body;

    internal FwDecl.Def Written { get; }
}
