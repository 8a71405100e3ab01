using Rows.Syntax;

namespace Rows.Testing;

/// <summary>A closed term, with a type that it checks against.</summary>
public sealed class IxTypedTerm
{
    internal IxTypedTerm(IxTerm term, IxTerm type) => (Term, Type) = (term, type);

    /// <summary>The term. Its type may not be inferable.</summary>
    public IxTerm Term { get; }

    /// <summary>Its type.</summary>
    public IxTerm Type { get; }

    /// <summary>The term and its type.</summary>
    public void Deconstruct(out IxTerm term, out IxTerm type) => (term, type) = (Term, Type);

    /// <summary>A program with the term as its <c>main</c>, for <c>rows run</c>.</summary>
    public override string ToString() => IxBuilder.Def("main", Type, Term).ToString();
}
