using Rows.Syntax;

namespace Rows.Testing;

/// <summary>A closed term, with a type that it checks against.</summary>
/// <param name="Term">The term. Its type may not be inferable.</param>
/// <param name="Type">Its type.</param>
public sealed record IxTypedTerm(IxTerm Term, IxTerm Type)
{
    /// <summary>A program with the term as its <c>main</c>, for <c>rows run</c>.</summary>
    public override string ToString() => IxBuilder.Def("main", Type, Term).ToString();
}
